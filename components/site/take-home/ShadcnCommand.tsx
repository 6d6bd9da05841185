'use client';

import { useSyncExternalStore, type ReactNode } from 'react';
import { CopyCodeButton } from '../../mdx/CopyCodeButton';

const subscribe = (): (() => void) => () => {};

/** Names the host that the reader is on, which may not be the one that the site was built for. */
export function ShadcnCommand({ url }: { url: string }): ReactNode {
  const address = useSyncExternalStore(
    subscribe,
    () => location.origin + new URL(url).pathname,
    () => url,
  );
  return (
    <div data-code-block className="relative rounded-xl border bg-sunken">
      <code className="line block py-3 pr-12 pl-5 text-[0.8125rem] wrap-anywhere">
        npx shadcn@latest add {address}
      </code>
      <div className="absolute top-1 right-1">
        <CopyCodeButton />
      </div>
    </div>
  );
}
