import type { Metadata } from 'next';
import { absoluteUrl } from './site-url';

export const SITE_NAME = 'Hookbook';
export const SITE_DESCRIPTION =
  'Learn React hooks from live examples that you can edit, then take the tested source home.';

export interface PageDetails {
  title: string;
  description: string;
  /** From the site's root, without the base path: `/hooks/use-toggle/`. */
  path: string;
}

/** A route's title, description, canonical address and link preview. */
export function pageMetadata({ title, description, path }: PageDetails): Metadata {
  const url = absoluteUrl(path);
  const fullTitle = `${title} · ${SITE_NAME}`;
  return {
    title: fullTitle,
    description,
    alternates: { canonical: url },
    openGraph: { type: 'website', siteName: SITE_NAME, title: fullTitle, description, url },
  };
}
