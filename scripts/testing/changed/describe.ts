import type { Changes } from './git';
import type { Pick } from './is-picked';
import type { Selection } from './select';
import type { Some } from './some';

const MOST_SHOWN = 12;

function list(heading: string, items: string[]): string {
  if (!items.length) return `${heading}: none.`;
  const shown = items.slice(0, MOST_SHOWN);
  if (items.length > MOST_SHOWN) shown.push(`and ${items.length - MOST_SHOWN} more`);
  return [`${heading}:`, ...shown].join('\n  ');
}

function group<Test>(heading: string, tests: Some<Test>, name: (test: Test) => string): string {
  if ('all' in tests) return `${heading}: all, because ${tests.all}.`;
  return list(heading, [...new Set(tests.map(name))].sort());
}

function namePick({ spec, line, title }: Pick): string {
  if (!spec) return `tests with ${title} in their title`;
  return line || title ? `part of ${spec}` : spec;
}

/** What changed, and which tests will run for it. */
export function describeSelection(changes: Changes, selection: Selection): string {
  const changed = list(`Changes from ${changes.base}`, changes.files);
  if ('all' in selection) return `${changed}\nEverything runs, because ${selection.all}.`;
  if (!changes.files.length) return changed;
  return [
    changed,
    group('Unit tests', selection.unit, (file) => file),
    group('Browser tests', selection.browser, namePick),
  ].join('\n');
}
