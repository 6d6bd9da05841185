import type { ReactNode } from 'react';
import { useSession } from '@/components/workbench/context';
import type { Draft, StoredDraft } from '@/sandbox/share/draft-format';
import type { Sharing } from '@/sandbox/share/sharing';
import { attempt } from './actions';
import { BarAction } from './Bar';
import { formatTime } from './formatTime';

function describe(draft: Draft | null): string {
  if (!draft) return 'A draft that is damaged, and can’t be opened';
  const paths = Object.keys(draft.files).map((path) => path.slice(1));
  const more = paths.length > 3 ? ` and ${paths.length - 3} more` : '';
  const origin = draft.fromLink ? ', from a link' : '';
  return `${formatTime(draft.savedAt)}${origin}: ${paths.slice(0, 3).join(', ')}${more}`;
}

/** Work that is saved and not on show: from another tab, or on top of someone's link. */
export function OtherDrafts(props: { sharing: Sharing; drafts: StoredDraft[] }): ReactNode {
  const { sharing, drafts } = props;
  const session = useSession();
  const open = (stored: StoredDraft): Promise<void> =>
    attempt(session, 'The draft didn’t open', () => sharing.openDraft(stored));
  if (drafts.length === 0) return null;
  return (
    <details className="flex-none border-b border-line bg-sunken px-3 text-[13px]">
      <summary className="cursor-pointer py-1.5">
        {drafts.length === 1 ? '1 other draft' : `${drafts.length} other drafts`}
      </summary>
      <ul className="max-h-32 overflow-auto pb-1.5">
        {drafts.map((stored) => (
          <li key={stored.key} className="flex items-baseline gap-x-4">
            <span className="min-w-0 wrap-anywhere">{describe(stored.draft)}</span>
            {stored.draft && <BarAction label="Open" onClick={() => open(stored)} />}
            <BarAction
              label="Delete"
              onClick={() =>
                confirm('Delete this draft for good?') && sharing.drafts.delete(stored)
              }
            />
          </li>
        ))}
      </ul>
    </details>
  );
}
