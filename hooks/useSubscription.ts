import { useCallback, useMemo, useSyncExternalStore } from 'react';

export interface SubscriptionSource<Snapshot> {
  /** Calls `onChange` after each change. Returns a function that stops it. */
  subscribe: (onChange: () => void) => () => void;
  /** Returns the current value: the same one, until it changes. */
  getSnapshot: () => Snapshot;
  /** Returns the value for the server and for hydration. @defaultValue getSnapshot */
  getServerSnapshot?: () => Snapshot;
}

/**
 * Reads a value that lives outside React, and renders again when the part that
 * you selected changes.
 *
 * @param source Any object with `subscribe` and `getSnapshot`, or `null` for none.
 * @param selector Picks or derives what the component needs. It may be inline.
 * @returns What the selector returned, or else the whole snapshot. With a
 * `null` source, `undefined`.
 *
 * @example
 * const unread = useSubscription(inbox, (mail) => mail.unread);
 */
export function useSubscription<Snapshot, Selected = Snapshot>(
  source: SubscriptionSource<Snapshot>,
  selector?: (snapshot: Snapshot) => Selected,
): NoInfer<Selected>;
export function useSubscription<Snapshot, Selected = Snapshot>(
  source: SubscriptionSource<Snapshot> | null,
  selector?: (snapshot: Snapshot) => Selected,
): NoInfer<Selected> | undefined;
export function useSubscription<Snapshot>(
  source: SubscriptionSource<Snapshot> | null,
  selector: (snapshot: Snapshot) => unknown = whole,
): unknown {
  // Called as methods, so that a class instance keeps its `this`.
  const subscribe = useCallback(
    (onChange: () => void) => source?.subscribe(onChange) ?? (() => {}),
    [source],
  );

  const [read, readOnServer] = useMemo(() => {
    if (!source) return [() => undefined, () => undefined];
    const select = rememberLast(selector);
    const { getSnapshot, getServerSnapshot = getSnapshot } = source;
    return [
      () => select(getSnapshot.call(source)),
      () => select(getServerSnapshot.call(source)),
    ];
  }, [source, selector]);

  return useSyncExternalStore(subscribe, read, readOnServer);
}

function whole<Snapshot>(snapshot: Snapshot): Snapshot {
  return snapshot;
}

/**
 * React reads the store again and again, and renders whenever the answer is
 * new. A selector that builds an array must therefore run once per snapshot.
 */
function rememberLast<Snapshot>(
  select: (snapshot: Snapshot) => unknown,
): (snapshot: Snapshot) => unknown {
  let last: { snapshot: Snapshot; selected: unknown } | undefined;
  return (snapshot) => {
    if (!last || !Object.is(last.snapshot, snapshot)) {
      last = { snapshot, selected: select(snapshot) };
    }
    return last.selected;
  };
}
