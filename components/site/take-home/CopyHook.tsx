'use client';

import { Check, Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { useCopyFrom } from '../useCopyFrom';

interface CopyHookProps {
  language: string;
  /** What to call the file that it is pasted into. */
  file: string;
  url: string;
}

/** Fetches a hook's one-file version, and copies it. */
export function CopyHook({ language, file, url }: CopyHookProps): ReactNode {
  const { copy, copied, failed, refused } = useCopyFrom(url, { resetAfter: 5000 });
  const problem = failed
    ? 'It could not be downloaded.'
    : refused && 'The browser refused to copy. Open the file instead.';

  return (
    <div className="flex flex-wrap items-center gap-x-4 gap-y-1 text-sm">
      <button
        type="button"
        onClick={copy}
        className="needs-script flex h-9 w-48 items-center gap-2 rounded-lg border bg-surface px-3 font-medium hover:border-accent"
      >
        {copied ? <Check size={15} /> : <Copy size={15} />} Copy as {language}
      </button>
      <a href={url} className="text-link">
        View {file}
      </a>
      <span role="status" className="text-muted">
        {problem || (copied && 'Copied')}
      </span>
    </div>
  );
}
