import type { ReactNode } from 'react';
import { useSession, useStore } from '@/components/workbench/context';
import { download } from './actions';
import { Bar, BarAction } from './Bar';

/** Says how the reader's last action ended. */
export function ActionNotice(): ReactNode {
  const session = useSession();
  const notice = useStore(session, (state) => state.notice);
  if (!notice) return null;
  return (
    <Bar
      tone={notice.error ? 'error' : 'warning'}
      text={notice.text}
      onDismiss={() => session.notify(null)}
    >
      {notice.offerDownload && <BarAction label="Download it" onClick={() => download(session)} />}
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
  );
}
