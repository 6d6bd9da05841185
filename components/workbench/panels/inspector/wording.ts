import type { Change, Place, TimelineEvent } from '@/sandbox/inspector/messages';

const REASONS: Record<TimelineEvent['reason'], string> = {
  mount: 'on mount',
  change: '',
  parent: 'because its parent rendered',
  'no-change': 'with no change in props, state or context',
  'during-render': 'again, because it set state while rendering',
  strict: 'StrictMode’s extra run',
  'every-render': 'as on every render',
  unmount: 'on unmount',
  hidden: 'because Suspense or Activity hid it',
  shown: 'because it is shown again',
};

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function seconds(ms: number): string {
  return `${(ms / 1000).toFixed(2)} s`;
}

export function fileAndLine({ path, line }: Place): string {
  return `${path.split('/').at(-1)}:${line}`;
}

/** What happened, as it follows the component's name. */
export function action({ kind, subject = '', reason, suspended }: TimelineEvent): string {
  if (kind === 'render') return suspended ? 'rendered and suspended' : 'rendered';
  if (kind === 'unmount') return 'unmounted';
  if (subject.startsWith('component')) return subject;
  if (kind !== 'memo') return `${subject} ${kind}`;
  if (subject.endsWith('useCallback')) return `${subject} gave a new function`;
  return `${subject} ${reason === 'mount' || reason === 'strict' ? 'computed' : 'recomputed'}`;
}

/** Why, where no changed value says it. */
export function reasonOf({ kind, reason }: TimelineEvent): string {
  return kind === 'unmount' || (kind === 'memo' && reason === 'no-change') ? '' : REASONS[reason];
}

export function identityNote({ same }: Change): string {
  return same === 'code' ? 'same code, new identity' : 'equal in content, new identity';
}

export function fromAndTo({ from, to }: Change): string {
  return from === to ? 'changed' : `${from} → ${to}`;
}

/** Whether nothing but new identities caused it. */
export function isIdentityOnly({ changes }: TimelineEvent): boolean {
  return changes.length > 0 && changes.every(({ same }) => same);
}

export function summary(event: TimelineEvent): string {
  const changes = event.changes.map(
    (change) =>
      `${change.source} ${change.name}: ${change.same ? identityNote(change) : fromAndTo(change)}`,
  );
  return [`${event.component} ${action(event)} ${reasonOf(event)}`.trim(), ...changes].join('\n');
}
