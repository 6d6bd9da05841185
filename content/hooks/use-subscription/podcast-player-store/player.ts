let state = {
  queue: ['How tides work', 'The last lighthouse', 'Maps of the seabed'],
  speed: 1,
};

const listeners = new Set<() => void>();

function update(changes: Partial<typeof state>): void {
  state = { ...state, ...changes };
  listeners.forEach((listener) => listener());
}

export const player = {
  getSnapshot: () => state,
  subscribe(listener: () => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  },
  setSpeed: (speed: number) => update({ speed }),
  skip(): void {
    const { queue } = state;
    update({ queue: [...queue.slice(1), ...queue.slice(0, 1)] });
  },
};
