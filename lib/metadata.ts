import type { Metadata } from 'next';
import { absoluteUrl } from './browser/site-url';

export const SITE_NAME = 'Hookbook';
export const SITE_DESCRIPTION =
  'Learn React hooks from live examples that you can edit, then take the tested source home.';

export interface PageDetails {
  title: string;
  description: string;
  /** From the site's root, without the base path: `/hooks/use-toggle/`. */
  path: string;
}

export const CARD_SIZE = { width: 1200, height: 630 } as const;

/** Where a page's card is: `/hooks/use-toggle/` has `/cards/hooks/use-toggle.png`. */
export function cardPath(path: string): string {
  return `/cards${path.slice(0, -1) || '/home'}.png`;
}

/** Drops the backticks that mark code, which a link preview would show. */
export function plainText(text: string): string {
  return text.replace(/`([^`]+)`/g, '$1');
}

/** A route's title, description, canonical address and link preview. It must be in `getRoutes`. */
export function pageMetadata(page: PageDetails): Metadata {
  const url = absoluteUrl(page.path);
  const title = `${page.title} · ${SITE_NAME}`;
  const description = plainText(page.description);
  const images = {
    url: absoluteUrl(cardPath(page.path)),
    alt: title,
    type: 'image/png',
    ...CARD_SIZE,
  };
  return {
    title,
    description,
    alternates: { canonical: url },
    openGraph: {
      type: 'website',
      siteName: SITE_NAME,
      locale: 'en_GB',
      title,
      description,
      url,
      images,
    },
    twitter: { card: 'summary_large_image', title, description, images },
  };
}
