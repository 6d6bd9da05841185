import {
  nextWait,
  retriesWhenOnline,
  watchOnline,
  type ReconnectOptions,
} from './reconnect';
import { toError } from './toError';

export type ConnectionStatus =
  'idle' | 'connecting' | 'open' | 'reconnecting' | 'closed';

/** Why a try is over. With no `error` it ended on purpose, and is left closed. */
export interface Ending {
  error?: Error;
  closeCode?: number;
  /** Trying again would not help. */
  final?: boolean;
}

/** How one socket or stream reports what happens to it. */
export interface Link<Source> {
  /** Whether this try carries on from an earlier one. */
  resuming: boolean;
  opened: (source: Source) => void;
  /** It is down, but reconnecting by itself. */
  interrupted: () => void;
  ended: (ending: Ending) => void;
}

export interface DialerState<Source> extends Omit<Ending, 'final'> {
  status: ConnectionStatus;
  source?: Source;
}

interface Owner<Source> {
  /** Makes a single try, and returns a function that silences and closes it. */
  connect: (link: Link<Source>) => () => void;
  onChange: (state: DialerState<Source>) => void;
  onOpen?: () => void;
  onGiveUp?: () => void;
  reconnect?: boolean | ReconnectOptions;
}

export interface Dialer {
  /** Connects, unless closed. Returns a function that disconnects for now. */
  start: () => () => void;
  open: () => void;
  close: () => void;
}

/** A server that accepts and then hangs up at once has not recovered. */
const STABLE_AFTER = 5000;

/**
 * Decides when to connect to one address. It is a plain object, so no render
 * can make it connect twice. `owner` gives nothing once the address changes.
 */
export function createDialer<Source>(
  owner: () => Owner<Source> | undefined,
): Dialer {
  let state: DialerState<Source> = { status: 'connecting' };
  let started = false;
  let resuming = false;
  let outOfTries = false;
  let failures = 0;
  let openedAt = Infinity;
  let disconnect: (() => void) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function set(next: DialerState<Source>): void {
    state = next;
    owner()?.onChange(next);
  }

  function dial(): void {
    hangUp();
    openedAt = Infinity;
    try {
      disconnect = owner()?.connect({ resuming, opened, interrupted, ended });
      resuming = true;
    } catch (thrown) {
      // A malformed URL will be just as malformed next time.
      ended({ error: toError(thrown), final: true });
    }
  }

  function hangUp(): void {
    clearTimeout(timer);
    disconnect?.();
    disconnect = undefined;
  }

  function opened(source: Source): void {
    openedAt = Date.now();
    set({ status: 'open', source });
    owner()?.onOpen?.();
  }

  function interrupted(): void {
    set({ ...state, status: 'reconnecting' });
  }

  function ended({ error, closeCode, final }: Ending): void {
    hangUp();
    if (Date.now() - openedAt >= STABLE_AFTER) failures = 0;
    const mayRetry = error !== undefined && !final;
    const wait = mayRetry
      ? nextWait(failures++, owner()?.reconnect)
      : undefined;
    outOfTries = mayRetry && wait === undefined;
    const status = wait === undefined ? 'closed' : 'reconnecting';
    set({ status, error, closeCode });
    if (wait !== undefined) timer = setTimeout(dial, wait);
    else if (error) owner()?.onGiveUp?.();
  }

  const watch = watchOnline(() => {
    if (!retriesWhenOnline(owner()?.reconnect)) return;
    failures = 0;
    if (disconnect || (state.status === 'closed' && !outOfTries)) return;
    set({ ...state, status: 'reconnecting' });
    dial();
  });

  return {
    start() {
      started = true;
      if (state.status !== 'closed') dial();
      const unwatch = watch();
      return () => {
        started = false;
        unwatch();
        hangUp();
        failures = 0;
        if (state.status !== 'closed') set({ status: 'connecting' });
      };
    },
    open() {
      if (state.status === 'open' || state.status === 'connecting') return;
      if (state.status === 'closed') resuming = false;
      failures = 0;
      set({ status: 'connecting' });
      if (started) dial();
    },
    close() {
      hangUp();
      outOfTries = false;
      if (state.status !== 'closed') set({ status: 'closed' });
    },
  };
}
