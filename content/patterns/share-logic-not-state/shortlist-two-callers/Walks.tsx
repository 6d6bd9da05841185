import type { ReactNode } from 'react';
import type { Shortlist } from './useShortlist';

const WALKS = ['Cliff path', 'Old canal', 'Beech wood'];

export function Walks({ names, toggle }: Shortlist): ReactNode {
  return WALKS.map((walk) => (
    <label key={walk}>
      <input
        type="checkbox"
        checked={names.includes(walk)}
        onChange={() => toggle(walk)}
      />
      {walk}
    </label>
  ));
}
