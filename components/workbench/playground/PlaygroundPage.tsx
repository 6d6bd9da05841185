import type { ReactNode } from 'react';
import { highlight } from '@/lib/highlight';
import { PLAYGROUND_FILES } from '@/lib/browser/playground/original';
import { getCurrentSnapshot } from '@/lib/snapshots';
import { PLAYGROUND_DETAILS } from '@/lib/standalone-pages';
import { compile } from '@/sandbox/compile';
import { Playground } from './Playground';

export async function PlaygroundPage(): Promise<ReactNode> {
  const program = compile(PLAYGROUND_FILES, {});
  if ('problem' in program) throw new Error(`The playground: ${program.problem.message}`);
  return (
    <main
      id="main"
      data-recipe="playground"
      className="h-[calc(100dvh-var(--header-height))] min-h-120"
    >
      <h1 className="sr-only">{PLAYGROUND_DETAILS.title}</h1>
      <Playground
        project={{ files: PLAYGROUND_FILES, ...program, ...getCurrentSnapshot() }}
        placeholder={await highlight(PLAYGROUND_FILES[program.bundle.entry] ?? '', 'tsx')}
      />
    </main>
  );
}
