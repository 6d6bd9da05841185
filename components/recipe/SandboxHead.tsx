import type { ReactNode } from 'react';

/** A frame's own navigations answer to the policy of the page that holds it. */
export function SandboxHead(): ReactNode {
  return <meta httpEquiv="Content-Security-Policy" content="frame-src 'none'" />;
}
