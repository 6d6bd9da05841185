import type { TimelineEvent } from '@/sandbox/inspector/messages';

export const STEP = 18;
const BURST_GAP = 10;
/** Room for the time that is written over a burst. */
const MIN_BURST_WIDTH = 3 * STEP;
/** A longer silence than this starts a new burst. */
const QUIET_MS = 50;

export interface Layout {
  width: number;
  /** One for each component instance, in order of appearance. */
  lanes: { instance: number; name: string }[];
  bursts: { id: number; at: number; x: number; width: number }[];
  marks: { event: TimelineEvent; x: number; lane: number; startsBurst: boolean }[];
}

/**
 * Spaces events by order, not by time: a render and its effects are a millisecond apart, and
 * clicks are seconds apart, so no one scale could show both.
 */
export function layOut(events: TimelineEvent[]): Layout {
  const { lanes, bursts, marks }: Omit<Layout, 'width'> = { lanes: [], bursts: [], marks: [] };
  let used = 0;
  events.forEach((event, index) => {
    let burst = bursts.at(-1);
    if (!burst || event.at - (events[index - 1]?.at ?? 0) > QUIET_MS) {
      const x = (burst ? burst.x + burst.width : 0) + BURST_GAP;
      bursts.push((burst = { id: event.id, at: event.at, x, width: MIN_BURST_WIDTH }));
      used = 0;
    }
    let lane = lanes.findIndex(({ instance }) => instance === event.instance);
    if (lane < 0) lane = lanes.push({ instance: event.instance, name: event.component }) - 1;
    marks.push({ event, lane, x: burst.x + used + STEP / 2, startsBurst: used === 0 });
    used += STEP;
    burst.width = Math.max(burst.width, used);
  });
  const last = bursts.at(-1);
  return { lanes, bursts, marks, width: last ? last.x + last.width + BURST_GAP : 0 };
}
