import { ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { LogValue } from '@/components/workbench/panels/console/LogValue';
import type { HookNode } from '@/sandbox/inspector/messages';
import { SourceLink } from './SourceLink';

export function HookList({ hooks }: { hooks: HookNode[] }): ReactNode {
  if (hooks.length === 0) return null;
  return (
    <ul className="hook-list">
      {hooks.map((hook, index) => (
        <HookRow key={`${index} ${hook.name}`} hook={hook} />
      ))}
    </ul>
  );
}

function holdsState({ name, label, hooks }: HookNode): boolean {
  if (label !== undefined) return true;
  return hooks ? hooks.some(holdsState) : !/Ref|Effect|Callback/.test(name);
}

/** A helper that one library hook uses, with nothing but refs and effects in it. */
function isPlumbing(hook: HookNode): boolean {
  return Boolean(hook.place?.path.startsWith('/hooks/')) && !holdsState(hook);
}

function HookRow({ hook }: { hook: HookNode }): ReactNode {
  const { name, variable, value, dependencies, label, place, hooks } = hook;
  const [open, setOpen] = useState(() => !isPlumbing(hook));
  return (
    <li data-hook={name}>
      <div data-row className="flex">
        {hooks?.length ? (
          <button
            type="button"
            aria-label={`Hooks inside ${name}`}
            aria-expanded={open}
            className="grid size-6 flex-none cursor-pointer place-items-center text-muted hover:text-ink"
            onClick={() => setOpen(!open)}
          >
            <ChevronRight aria-hidden size={13} className={open ? 'rotate-90' : undefined} />
          </button>
        ) : (
          <span className="hook-dot" />
        )}
        <div className="min-w-0 wrap-anywhere">
          <SourceLink place={place} className={hooks ? 'font-semibold text-accent' : 'text-muted'}>
            {name}
          </SourceLink>
          {variable && ` ${variable}`}
          {dependencies && <span className="text-(--code-property)"> {dependencies}</span>}
          {value && (
            <>
              {variable || dependencies ? ': ' : ' '}
              <LogValue value={value} />
            </>
          )}
          {label !== undefined && (
            <>
              {' '}
              <span title="From useDebugValue" className="inspector-tag bg-accent-soft text-accent">
                {label}
              </span>
            </>
          )}
        </div>
      </div>
      {open && hooks && <HookList hooks={hooks} />}
    </li>
  );
}
