import type { ReactNode } from 'react';
import { getAssetManifest } from '@/lib/sandbox-assets';
import { DevRefresh } from './DevRefresh';

/** What every page's head needs so that recipes can run on it. */
export function SandboxHead(): ReactNode {
  return (
    <>
      {/* A frame's navigations answer to the policy of the page around it. `srcdoc` is exempt. */}
      <meta httpEquiv="Content-Security-Policy" content="frame-src 'none'" />
      <meta name="hookbook-assets" content={JSON.stringify(getAssetManifest())} />
      {process.env.NODE_ENV === 'development' && <DevRefresh />}
    </>
  );
}
