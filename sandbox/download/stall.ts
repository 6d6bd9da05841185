const STALL_SECONDS = 15;
/** A download that was heard from this recently is left to go on when the reader presses Reload. */
const LIVELY_MS = 1000;

// On the global, because the early start is a bundle of its own and has downloads too.
const shared = globalThis as { hookbookRestarts?: Set<(evenIfLively: boolean) => void> };
const restarts = (shared.hookbookRestarts ??= new Set<(evenIfLively: boolean) => void>());

export interface StallWatch {
  /** Some bytes have arrived. */
  progress(): void;
  stop(): void;
}

/**
 * Watches one download.
 *
 * @param onStall Called when nothing has arrived for too long.
 * @param onRestart Called when the reader won't wait that long.
 */
export function watchForStall(onStall: (error: Error) => void, onRestart: () => void): StallWatch {
  const stall = (): void => onStall(new Error(`nothing arrived for ${STALL_SECONDS} seconds`));
  let timer = setTimeout(stall, STALL_SECONDS * 1000);
  let heardAt = -Infinity;
  const restart = (evenIfLively: boolean): void => {
    if (evenIfLively || performance.now() - heardAt > LIVELY_MS) onRestart();
  };
  restarts.add(restart);
  return {
    progress() {
      if (!restarts.has(restart)) return;
      heardAt = performance.now();
      clearTimeout(timer);
      timer = setTimeout(stall, STALL_SECONDS * 1000);
    },
    stop() {
      clearTimeout(timer);
      restarts.delete(restart);
    },
  };
}

/** Asks afresh for each download that has gone quiet, or for all of them. */
export function restartDownloads(which: 'quiet' | 'all'): void {
  for (const restart of [...restarts]) restart(which === 'all');
}
