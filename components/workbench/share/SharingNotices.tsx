import type { ReactNode } from 'react';
import { useSession, useStore } from '@/components/workbench/context';
import { isSameCode } from '@/sandbox/session/original';
import type { Sharing } from '@/sandbox/share/sharing';
import { attempt, download } from './actions';
import { Bar, BAR_ACTION, BarAction } from './Bar';
import { ChangesButton } from './ChangesButton';
import { formatTime } from './formatTime';
import { OldFilesNotice } from './OldFilesNotice';
import { OtherDrafts } from './OtherDrafts';

const FAILURES = {
  full: 'Your edits aren’t saved: this browser’s storage is full.',
  blocked: 'Your edits aren’t saved: this browser’s storage is blocked.',
};

/** Says whose code is on show, and what went wrong with a link or a draft. */
export function SharingNotices({ sharing }: { sharing: Sharing }): ReactNode {
  const session = useSession();
  const { workspace } = session;
  const { link, linkFault, restoredFrom } = useStore(sharing, (state) => state);
  const { failure, others } = useStore(sharing.drafts, (state) => state);
  const { own } = sharing.drafts;
  const edited = useStore(workspace, () => workspace.edited);
  const asSent = useStore(workspace, () => link !== null && isSameCode(workspace.code, link));

  const compare = edited && <ChangesButton label="Show changes" className={BAR_ACTION} />;
  const leaveLink = (): Promise<void> =>
    attempt(session, 'Your code didn’t open', () => sharing.leaveLink());
  let linkText = 'This code came from a link, and differs from the original.';
  if (!edited) linkText = 'This is the original code.';
  else if (!asSent) linkText = 'This code came from a link, and has your edits on top.';

  return (
    <>
      {linkFault && (
        <Bar
          tone="error"
          text={`${linkFault} None of the sender’s code is shown: below is ${edited ? 'your own draft' : 'the original'}.`}
          onDismiss={leaveLink}
        />
      )}
      {link && (
        <Bar tone="info" text={linkText}>
          {compare}
          {!asSent && (
            <BarAction
              label="Restore the link’s code"
              onClick={() => {
                const mine = workspace.code;
                workspace.apply(link);
                const undo = (): void => workspace.apply(mine);
                if (edited) session.notify({ text: 'Your edits were removed.', undo });
              }}
            />
          )}
          {(edited || own.draft) && (
            <BarAction
              label={own.draft ? 'Back to your draft' : 'Back to the original'}
              onClick={leaveLink}
            />
          )}
        </Bar>
      )}
      {!link && restoredFrom !== null && (
        <Bar tone="info" text={`Your draft from ${formatTime(restoredFrom)} was restored.`}>
          {compare}
        </Bar>
      )}
      <OldFilesNotice />
      <OtherDrafts
        sharing={sharing}
        drafts={others.filter(({ key }) => !link || key !== own.key)}
      />
      {failure && (
        <Bar tone="warning" text={`${FAILURES[failure]} To keep your work, copy a link to it.`}>
          <BarAction label="Download it" onClick={() => download(session)} />
        </Bar>
      )}
    </>
  );
}
