'use client';

import { Check, Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { useClipboard } from '@/hooks/useClipboard';

/** Copies the code of the block around it. Of a diff, it copies the code after the change. */
export function CopyCodeButton(): ReactNode {
  const { copy, copied, error } = useClipboard();

  // Reading the page saves sending each block's text twice.
  function copyBlock(button: HTMLElement): void {
    const lines = button.closest('[data-code-block]')?.querySelectorAll('.line:not(del)') ?? [];
    void copy([...lines].map((line) => line.textContent).join('\n'));
  }

  return (
    <span className="needs-script flex items-center rounded-lg bg-sunken font-sans text-xs text-muted">
      <span role="status" className="not-empty:px-2">
        {copied && 'Copied'}
        {error && 'The browser refused. Select the code to copy it.'}
      </span>
      <button
        type="button"
        aria-label="Copy code"
        className="quiet-button h-8 min-w-8"
        onClick={(event) => copyBlock(event.currentTarget)}
      >
        {copied ? <Check size={15} /> : <Copy size={15} />}
      </button>
    </span>
  );
}
