let state = { coats: 0, pegs: 3 };
const listeners = new Set<() => void>();

export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
  };
}

export function getState(): typeof state {
  return state;
}

export function addCoats(count: number): void {
  // A new object, so that React can tell that it changed.
  state = { ...state, coats: state.coats + count };
  listeners.forEach((listener) => listener());
}
