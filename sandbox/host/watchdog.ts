/** A frame, as the watchdog sees it. */
export interface Watched {
  /** Ticks since the frame was last heard from. */
  silence: number;
  /** A dialog is open, which rightly holds every frame still. */
  inDialog: boolean;
  /** Ticks that the frame may yet spend on starting up, which holds the others still too. */
  startUp: number;
  /** Higher for a frame more likely to have caused a hang. */
  suspicion(): number;
  ping(): void;
  /** Must remove the frame. */
  onHang(guilty: boolean): void;
}

const TICK_MS = 250;
/** Longer than the guard's limit, so that the guard, which knows the line, speaks first. */
const SILENT_TICKS = 16;
/** The extra time that a frame gets before its first word, since slow machines start slowly. */
export const STARTUP_TICKS = 60;

const watched = new Set<Watched>();
let timer: ReturnType<typeof setInterval> | undefined;

/**
 * Catches the hangs that the guard can't see, such as a runaway regular expression. It counts
 * ticks, not time, so that a sleeping laptop or a busy page doesn't look like a hang.
 */
function tick(): void {
  const frames = [...watched];
  const excused = document.hidden || frames.some((frame) => frame.inDialog || frame.startUp > 0);
  for (const frame of frames) {
    if (frame.startUp > 0) frame.startUp--;
    frame.silence = excused ? 0 : frame.silence + 1;
    if (frame.silence === 1) frame.ping();
  }

  const silent = frames.filter((frame) => frame.silence >= SILENT_TICKS / 2);
  if (!silent.some((frame) => frame.silence >= SILENT_TICKS)) return;
  // Chromium runs a page's sandboxed frames in one process, and ends it only when all are gone.
  const guilty = silent.reduce((a, b) => (b.suspicion() > a.suspicion() ? b : a));
  for (const frame of frames) if (watched.has(frame)) frame.onHang(frame === guilty);
}

export function watch(frame: Watched): void {
  watched.add(frame);
  timer ??= setInterval(tick, TICK_MS);
}

export function unwatch(frame: Watched): void {
  watched.delete(frame);
  if (watched.size > 0) return;
  clearInterval(timer);
  timer = undefined;
}
