import { isPlainHostName } from '../../lib/parse-site-url.mjs';

/** The origin that a `Host` header names, or nothing if it is not just a host and a port. */
export function originOfHost(header: string = ''): string | undefined {
  const name = header.replace(/:[1-9]\d{0,4}$/, '');
  // Only a proxy can add HTTPS, and any client could send the X-Forwarded-Proto that says so.
  const address = `http://${header}`;
  return isPlainHostName(name) && URL.canParse(address) ? new URL(address).origin : undefined;
}
