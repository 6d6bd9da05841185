import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { SandboxHead } from '@/components/workbench/recipe/SandboxHead';
import { Header } from '@/components/site/Header';
import { THEME_SCRIPT } from '@/components/site/theme';
import { AnnounceHydration } from '@/components/site/AnnounceHydration';
import { SITE_DESCRIPTION, SITE_NAME } from '@/lib/metadata';
import { absoluteUrl, withBasePath } from '@/lib/browser/site-url';
import { fontVariables } from './fonts';
import './styles/index.css';

export const metadata: Metadata = {
  metadataBase: new URL(absoluteUrl('/')),
  title: SITE_NAME,
  description: SITE_DESCRIPTION,
  icons: { icon: { url: withBasePath('/icon.svg'), type: 'image/svg+xml', sizes: 'any' } },
};

/** Each route renders its own `<main id="main">`, itself or through DocsShell. */
export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    // The theme script adds data-theme before React sees the element.
    <html lang="en-GB" className={fontVariables} suppressHydrationWarning>
      <head>
        <SandboxHead />
        <script dangerouslySetInnerHTML={{ __html: THEME_SCRIPT }} />
      </head>
      <body>
        <Header />
        {children}
        <AnnounceHydration />
      </body>
    </html>
  );
}
