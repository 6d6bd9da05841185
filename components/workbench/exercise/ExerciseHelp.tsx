import type { ReactNode } from 'react';
import { CodeBlock } from '@/components/mdx/CodeBlock';
import type { RecipeSummary } from '@/components/workbench/recipe/sessions';
import { InlineText } from '@/components/site/InlineText';
import type { Exercise } from '@/lib/catalogue';
import { lineDiff } from '@/lib/line-diff';
import type { Files } from '@/sandbox/project';
import { ApplySolution, Verdict } from './onDemand';

interface ExerciseHelpProps {
  exercise: Exercise;
  summary: RecipeSummary;
  /** The broken files. */
  files: Files;
}

/** What stands under an exercise: whether it is solved, a hint and the solution. */
export function ExerciseHelp({ exercise, summary, files }: ExerciseHelpProps): ReactNode {
  const { hint, lint, solution } = exercise;
  return (
    <div
      role="group"
      aria-label="Exercise"
      className="mt-3 rounded-xl border border-line bg-surface text-sm"
    >
      <Verdict summary={summary} lint={lint} />
      <Spoiler label="Hint">
        <p className="max-w-prose">
          <InlineText text={hint} />
        </p>
      </Spoiler>
      <Spoiler label="Solution">
        {Object.entries(solution).map(([path, text]) => (
          <CodeBlock
            key={path}
            title={path.slice(1)}
            lang={path.split('.').at(-1) ?? 'text'}
            {...lineDiff(files[path] ?? '', text)}
          />
        ))}
        <ApplySolution summary={summary} solution={solution} />
      </Spoiler>
    </div>
  );
}

function Spoiler({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <details className="border-t border-line">
      <summary className="cursor-pointer px-3 py-2 font-medium hover:text-accent">{label}</summary>
      <div className="grid grid-cols-1 gap-3 px-3 pb-3">{children}</div>
    </details>
  );
}
