import type { ReactNode } from 'react';
import { useSession, useStore } from '@/components/workbench/context';
import { attempt } from './actions';
import { Bar, BarAction } from './Bar';

/** Says that a link or draft runs on the files of its own time, and offers today's. */
export function OldFilesNotice(): ReactNode {
  const session = useSession();
  const { workspace } = session;
  const isOld = useStore(workspace, () => workspace.code.original.past !== undefined);
  if (!isOld) return null;

  const moveToToday = (): Promise<void> =>
    attempt(session, 'Today’s files didn’t load', async () => {
      const before = workspace.code;
      workspace.apply({ original: await session.load(), changes: before.changes });
      session.notify({
        text: 'The edited files are as they were. All the others are now today’s.',
        undo: () => workspace.apply(before),
      });
    });

  return (
    <Bar
      tone="info"
      text="This example or its hooks have changed since these edits were made, so they run with the older files."
    >
      <BarAction label="Use today’s files" onClick={moveToToday} />
    </Bar>
  );
}
