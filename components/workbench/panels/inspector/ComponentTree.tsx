import type { ReactNode } from 'react';
import type { ComponentNode } from '@/sandbox/inspector/messages';
import { HookList } from './HookList';
import { SourceLink } from './SourceLink';
import { plural } from './wording';

/** Deeper components line up, so that a phone keeps room for their values. */
const MAX_INDENT = 5;

interface ComponentTreeProps {
  components: ComponentNode[];
  unlisted: number;
  connected: boolean;
}

export function ComponentTree({ components, unlisted, connected }: ComponentTreeProps): ReactNode {
  return (
    <div className="inspector-pane">
      <p className="inspector-heading">Components and hooks</p>
      <div role="group" aria-label="Components and hooks" tabIndex={0} className="inspector-scroll">
        <ul className="font-mono text-xs/6">
          {components.map((component) => (
            <ComponentRow key={component.id} component={component} />
          ))}
        </ul>
        {unlisted > 0 && (
          <p className="inspector-note">And {plural(unlisted, 'more component')}.</p>
        )}
        {components.length === 0 && (
          <p className="inspector-note">{connected ? 'No component is mounted.' : 'Starting…'}</p>
        )}
      </div>
    </div>
  );
}

function ComponentRow({ component }: { component: ComponentNode }): ReactNode {
  const { name, suffix, depth, memo, renders, strictRenders, hooks, place } = component;
  return (
    <li
      data-component={name}
      aria-level={depth + 1}
      className="border-b border-line py-1 pr-3"
      style={{ paddingLeft: 12 + 12 * Math.min(depth, MAX_INDENT) }}
    >
      <div className="flex flex-wrap items-center gap-x-2">
        <SourceLink place={place} className="font-semibold text-(--code-tag)">
          {name}
        </SourceLink>
        {suffix && <span className="text-muted"> {suffix}</span>}
        {memo && <span className="inspector-tag bg-sunken text-muted"> memo</span>}{' '}
        <span className="ml-auto font-sans text-muted tabular-nums">
          <span data-renders className="font-medium text-ink">
            {plural(renders, 'render')}
          </span>
          {strictRenders > 0 && ` + ${strictRenders} StrictMode`}
        </span>
      </div>
      <HookList hooks={hooks} />
    </li>
  );
}
