import { useEffect, useRef } from 'react';

/** A node, a ref to one, or a function that finds it. `null` means idle. */
export type Target<T> =
  | T
  | { readonly current: T | null | undefined }
  | (() => T | null | undefined)
  | null;

/** Finds the node. It may read a ref, so don't call it while rendering. */
export function resolveTarget<T extends EventTarget>(
  target: Target<T>,
): T | null {
  if (target === null) return null;
  if (typeof target === 'function') return target() ?? null;
  // Not `'current' in target`: a form with a field named "current" has one.
  if ('addEventListener' in target) return target;
  return target.current ?? null;
}

/**
 * Runs `attach` on the target's node, and again when either of them changes.
 * Wrap `attach` in `useCallback`, and return its clean-up from it.
 */
export function useTargetEffect<T extends EventTarget>(
  target: Target<T>,
  attach: (node: T) => () => void,
): void {
  const active = useRef<{
    node: T;
    attach: typeof attach;
    detach: () => void;
  } | null>(null);

  // A dependency list is read during render, before React has filled in the
  // ref. So look after every commit, and compare by hand.
  useEffect(() => {
    const node = resolveTarget(target);
    const last = active.current;
    if (last?.node === node && last.attach === attach) return;
    last?.detach();
    active.current = node && { node, attach, detach: attach(node) };
  });

  useEffect(() => {
    return () => {
      active.current?.detach();
      active.current = null;
    };
  }, []);
}
