import clsx from 'clsx';
import { Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

const KINDS = {
  note: { label: 'Note', Icon: Info, box: 'bg-accent-soft', ink: 'text-accent' },
  warning: { label: 'Watch out', Icon: TriangleAlert, box: 'bg-warning-soft', ink: 'text-warning' },
};

interface NoteProps {
  kind?: keyof typeof KINDS;
  children?: ReactNode;
}

export function Note({ kind = 'note', children }: NoteProps): ReactNode {
  if (!Object.hasOwn(KINDS, kind))
    throw new Error(`<Note kind="${kind}">: the kinds are note and warning.`);
  const { label, Icon, box, ink } = KINDS[kind];
  return (
    <div role="note" className={clsx('my-6 rounded-xl px-5 py-4 text-[0.9375rem]', box)}>
      <p className={clsx('eyebrow mb-1 flex items-center gap-1.5', ink)}>
        <Icon size={15} /> {label}
      </p>
      <div className="space-y-3">{children}</div>
    </div>
  );
}
