import type { ReactNode } from 'react';
import type { Sharing } from '@/sandbox/share/sharing';
import { ActionNotice } from './ActionNotice';
import { EditedMarker } from './EditedMarker';
import { SharingNotices } from './SharingNotices';

export interface StatusProps {
  part: 'marker' | 'notices';
  sharing: Sharing | null;
}

export function StatusPart({ part, sharing }: StatusProps): ReactNode {
  if (part === 'marker') return <EditedMarker />;
  return (
    <>
      {sharing && <SharingNotices sharing={sharing} />}
      <ActionNotice />
    </>
  );
}
