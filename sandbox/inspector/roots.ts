import { markChanged } from './history';
import { isUsable, renderInto, type FiberRoot } from './react-internals';

/** The roots with something in them: the frame's own, and any that the code made. */
export const roots = new Set<FiberRoot>();
const removed = new Map<FiberRoot, unknown>();

function elementOf(root: FiberRoot): unknown {
  return root.current.memoizedState?.element ?? null;
}

export function noteCommit(root: FiberRoot): void {
  if (elementOf(root) === null) roots.delete(root);
  else roots.add(root);
  markChanged();
}

export function unmountRoots(): void {
  for (const root of roots) {
    removed.set(root, elementOf(root));
    renderInto(root, null);
  }
}

export function mountRoots(): void {
  for (const [root, element] of removed) if (isUsable(root)) renderInto(root, element);
  removed.clear();
}
