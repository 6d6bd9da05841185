import type { ReactNode } from 'react';
import { EditedMarker } from './EditedMarker';
import type { Keeper } from '@/sandbox/share/keeper';
import { Notices } from './Notices';

export interface StatusProps {
  part: 'marker' | 'notices';
  keeper: Keeper;
}

export function StatusPart({ part, keeper }: StatusProps): ReactNode {
  return part === 'marker' ? <EditedMarker /> : <Notices keeper={keeper} />;
}
