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

/** Suspense and Activity hide with an inline `display: none !important`. */
export function isHiddenByReact(node: EventTarget): boolean {
  const { isConnected, style, parentElement } = node as Partial<HTMLElement>;
  if (!isConnected) return false;
  if (style?.display === 'none' && style.getPropertyPriority('display'))
    return true;
  return parentElement ? isHiddenByReact(parentElement) : false;
}

/** Starts work on a node, and returns its clean-up. */
type Attach<T> = (node: T, finish: () => void) => () => void;

interface Attachment<T> {
  node: T;
  attach: Attach<T>;
  detach?: () => void;
  finished?: boolean;
}

/**
 * Runs `attach` on the target's node, and again when either of them changes.
 * Wrap `attach` in `useCallback`. Once it has called `finish`, it is not run
 * again when Activity shows the component.
 */
export function useTargetEffect<T extends EventTarget>(
  target: Target<T>,
  attach: Attach<T>,
): void {
  const active = useRef<Attachment<T> | null>(null);

  // A dependency list is read during render, before React has filled in the
  // ref. So look after every commit, and compare by hand.
  useEffect(() => {
    const last = active.current;
    let node = resolveTarget(target);
    // A hidden node's ref is empty, and may fill again with no render here.
    if (!node && target && last && isHiddenByReact(last.node)) node = last.node;

    if (last?.node !== node || last.attach !== attach) {
      last?.detach?.();
      active.current = node && { node, attach };
    }
    const next = active.current;
    if (!next || next.detach || next.finished) return;
    next.detach = attach(next.node, () => (next.finished = true));
  });

  useEffect(() => {
    return () => {
      if (!active.current) return;
      active.current.detach?.();
      active.current.detach = undefined;
    };
  }, []);
}
