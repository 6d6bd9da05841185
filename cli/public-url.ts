import { parseSiteUrl } from '../lib/parse-site-url.mjs';
import { UserError } from './main';

/** The address that readers use, which behind a proxy is not the one that the server listens on. */
export interface PublicUrl {
  origin: string;
  /** With no trailing slash: `''` for a site at the root. */
  basePath: string;
  /** The setting that it came from, for errors to name. */
  source: '--url' | 'SITE_URL';
}

export function parsePublicUrl(text: string, source: PublicUrl['source']): PublicUrl {
  if (!text.trim()) {
    throw new UserError(`${source} is empty. Give an address, such as https://docs.example.com/.`);
  }
  try {
    return { ...parseSiteUrl(text, source), source };
  } catch (error) {
    throw new UserError((error as Error).message);
  }
}
