import clsx from 'clsx';
import { CircleX } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CodeFence } from '@/lib/code-fence';
import { CodeLines } from './CodeLines';
import { CopyCodeButton } from './CopyCodeButton';

export interface CodeBlockProps extends Partial<CodeFence> {
  code: string;
  lang: string;
}

export function CodeBlock({ code, lang, kinds, title, wrong }: CodeBlockProps): ReactNode {
  return (
    <figure
      data-code-block
      className={clsx(
        'relative overflow-hidden rounded-xl border bg-sunken',
        wrong && 'border-danger/40',
      )}
    >
      {(title ?? wrong) && (
        <figcaption
          className={clsx(
            'flex min-h-10 items-center gap-3 border-b py-1 pr-12 pl-5 text-[0.8125rem] leading-snug text-muted',
            wrong && 'border-danger/20 bg-danger-soft',
          )}
        >
          {wrong && (
            <span className="flex shrink-0 items-center gap-1.5 font-semibold text-danger">
              <CircleX size={15} /> Mistake
            </span>
          )}
          {title}
        </figcaption>
      )}
      <CodeLines code={code} lang={lang} kinds={kinds} />
      {!wrong && (
        <div className="absolute top-1 right-1">
          <CopyCodeButton />
        </div>
      )}
    </figure>
  );
}
