'use client';

import { Check, Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { useCopyFrom } from './useCopyFrom';

/** Copies the page's Markdown version, which is at `url`, or opens it. */
export function CopyPage({ url }: { url: string }): ReactNode {
  const { copy, copied, failed, refused } = useCopyFrom(url);

  return (
    <div className="relative -mr-2 flex shrink-0 items-center">
      <button type="button" onClick={copy} className="quiet-button needs-script h-8">
        {copied ? <Check size={14} /> : <Copy size={14} />} Copy page
      </button>
      <a href={url} className="quiet-button h-8 max-sm:hidden">
        Markdown
      </a>
      <p
        role="status"
        className="absolute top-full right-0 z-10 w-max max-w-64 rounded-lg bg-surface text-xs not-empty:border not-empty:px-3 not-empty:py-2"
      >
        {copied && 'Copied as Markdown'}
        {(failed || refused) && (
          <>
            {failed ? 'The page could not be downloaded.' : 'The browser refused to copy.'}{' '}
            <a href={url} className="text-link">
              Open it as Markdown
            </a>
          </>
        )}
      </p>
    </div>
  );
}
