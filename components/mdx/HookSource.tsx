import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { getHooks, getLibrary } from '@/lib/catalogue';
import { CodeLines } from './CodeLines';
import { CopyCodeButton } from './CopyCodeButton';

/** A source with more lines than this starts collapsed. */
const LONG = 60;

/** A hook's file, then the private helpers that it needs, since no other page shows those. */
export function HookSource({ name }: { name: string }): ReactNode {
  const hooks = getHooks();
  const hook = hooks.find((candidate) => candidate.name === name);
  if (!hook) throw new Error(`<HookSource>: there is no hooks/${name}.ts.`);
  const library = getLibrary();

  return (
    <div data-hook-source={name} className="space-y-2">
      {[hook.path, ...hook.helpers].map((path) => {
        const code = library[path]?.trimEnd() ?? '';
        const lines = code.split('\n').length;
        return (
          <div
            key={path}
            data-code-block
            className="relative overflow-hidden rounded-xl border bg-sunken"
          >
            <details open={path === hook.path && lines <= LONG} className="group">
              <summary className="flex min-h-10 list-none items-center gap-2 pr-12 pl-3 text-[0.8125rem] -outline-offset-2 group-open:border-b">
                <ChevronRight size={15} className="shrink-0 text-muted group-open:rotate-90" />
                <span className="truncate font-mono font-medium">{path.slice(1)}</span>
                <span className="shrink-0 text-muted">{lines} lines</span>
              </summary>
              <CodeLines code={code} lang="ts" />
            </details>
            <div className="absolute top-1 right-1">
              <CopyCodeButton />
            </div>
          </div>
        );
      })}
    </div>
  );
}
