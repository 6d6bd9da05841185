'use client';

import { useRouter } from 'next/navigation';
import { useRef } from 'react';
import { useInterval } from '@/hooks/useInterval';
import { withBasePath } from '@/lib/browser/site-url';

/**
 * Next watches only the files that it imports, and recipes are read from disk. So scripts/dev.ts
 * watches those, and this renders the page again whenever it has finished with a change.
 */
export function DevRefresh(): null {
  const router = useRouter();
  const known = useRef<string | null>(null);

  async function check(): Promise<void> {
    const response = await fetch(withBasePath('/sandbox/dev-revision.txt'), { cache: 'no-store' });
    const revision = await response.text();
    if (known.current !== null && known.current !== revision) router.refresh();
    known.current = revision;
  }

  // A failure means that the server is stopped or restarting, which Next reports itself.
  useInterval(() => void check().catch(() => {}), 500);
  return null;
}
