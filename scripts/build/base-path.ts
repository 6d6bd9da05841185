import { parseSiteUrl } from '../../lib/parse-site-url.mjs';
import { UserError } from '../../cli/main';

/** The path of `SITE_URL` with no trailing slash: `''` for a site at the root. */
export function basePathOf(siteUrl: string | undefined): string {
  try {
    return parseSiteUrl(siteUrl).basePath;
  } catch (error) {
    throw new UserError((error as Error).message);
  }
}
