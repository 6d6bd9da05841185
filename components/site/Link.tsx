import NextLink from 'next/link';
import type { ComponentProps, ReactNode } from 'react';

export type LinkProps = ComponentProps<'a'> & { href: string };

/**
 * Every link on the site. It adds the base path, and does not prefetch: a sidebar of fifty links
 * would download fifty pages.
 */
export function Link({ href, ...props }: LinkProps): ReactNode {
  if (!href.startsWith('/')) return <a href={href} {...props} />;
  return <NextLink href={href} prefetch={false} {...props} />;
}
