import type { ReactNode } from 'react';
import { useSession, useStore } from '@/components/workbench/context';
import { isSame } from '@/sandbox/changes';
import { download } from './actions';
import { Bar, BAR_ACTION, BarAction } from './Bar';
import { ChangesButton } from './ChangesButton';
import { formatTime } from './formatTime';
import type { Keeper } from '@/sandbox/share/keeper';
import { OtherDrafts } from './OtherDrafts';

const FAILURES = {
  full: 'Your edits aren’t saved: this browser’s storage is full.',
  blocked: 'Your edits aren’t saved: this browser’s storage is blocked.',
};

/** Says whose code is on show, and what went wrong with a link, a draft or an action. */
export function Notices({ keeper }: { keeper: Keeper }): ReactNode {
  const session = useSession();
  const { workspace } = session;
  const { link, linkFault, restoredFrom, failure, others, notice } = useStore(keeper, (all) => all);
  const edited = useStore(workspace, () => workspace.edited);
  const asSent = useStore(workspace, () => link !== null && isSame(workspace.changes, link.files));

  const compare = edited && <ChangesButton label="Show changes" className={BAR_ACTION} />;
  const offer = <BarAction label="Download it" onClick={() => download(session)} />;
  let linkText = 'This code came from a link, and differs from the original.';
  if (!edited) linkText = 'This is the original code.';
  else if (!asSent) linkText = 'This code came from a link, and has your edits on top.';

  return (
    <>
      {linkFault && (
        <Bar
          tone="error"
          text={`${linkFault} None of the sender’s code is shown: below is ${edited ? 'your own draft' : 'the original'}.`}
          onDismiss={() => void keeper.leaveLink()}
        />
      )}
      {link && (
        <Bar tone="info" text={linkText}>
          {compare}
          {!asSent && (
            <BarAction
              label="Restore the link’s code"
              onClick={() => {
                const mine = workspace.changes;
                workspace.applyChanges(link.files);
                const undo = (): void => workspace.applyChanges(mine);
                if (edited) keeper.say({ text: 'Your edits were removed.', undo });
              }}
            />
          )}
          {(edited || keeper.hasOwnDraft) && (
            <BarAction
              label={keeper.hasOwnDraft ? 'Back to your draft' : 'Back to the original'}
              onClick={() => keeper.leaveLink()}
            />
          )}
        </Bar>
      )}
      {!link && restoredFrom !== null && (
        <Bar tone="info" text={`Your draft from ${formatTime(restoredFrom)} was restored.`}>
          {compare}
        </Bar>
      )}
      <OtherDrafts
        keeper={keeper}
        drafts={others.filter(({ key }) => !link || key !== keeper.ownKey)}
      />
      {failure && (
        <Bar tone="warning" text={`${FAILURES[failure]} To keep your work, copy a link to it.`}>
          {offer}
        </Bar>
      )}
      {notice && (
        <Bar
          tone={notice.error ? 'error' : 'warning'}
          text={notice.text}
          onDismiss={() => keeper.say(null)}
        >
          {notice.offerDownload && offer}
          {notice.undo && <BarAction label="Undo" onClick={notice.undo} />}
          {notice.field && (
            <input
              readOnly
              aria-label="Text to copy"
              value={notice.field}
              className="min-w-40 flex-1 rounded border border-line bg-surface px-2 py-0.5 font-mono text-xs"
              onFocus={(event) => event.target.select()}
            />
          )}
        </Bar>
      )}
    </>
  );
}
