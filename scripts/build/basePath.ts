import { UserError } from '../support/main';

/** The path of `SITE_URL` with no trailing slash: `''` for a site at the root. */
export function basePathOf(siteUrl: string | undefined): string {
  if (!siteUrl) return '';
  if (!/^https?:\/\//i.test(siteUrl) || !URL.canParse(siteUrl)) {
    throw new UserError(
      `SITE_URL must be a whole address, such as https://example.com/hooks, but is "${siteUrl}".`,
    );
  }
  return new URL(siteUrl).pathname.replace(/\/+$/, '');
}
