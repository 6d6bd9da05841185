import type { ReactNode } from 'react';
import { useObjectState } from '@/hooks/useObjectState';
import { findTown } from './findTown';

export default function App(): ReactNode {
  const [{ town, rent, pets }, patch, reset] = useObjectState({
    town: '',
    rent: 1200,
    pets: false,
  });

  async function locate(): Promise<void> {
    patch({ town: await findTown() });
  }

  return (
    <article>
      <div className="row">
        <label>
          Town
          <input
            value={town}
            onChange={(e) => patch({ town: e.target.value })}
          />
        </label>
        <label>
          Highest rent
          <select
            value={rent}
            onChange={(e) => patch({ rent: Number(e.target.value) })}
          >
            <option value={800}>£800</option>
            <option value={1200}>£1200</option>
          </select>
        </label>
      </div>
      <label>
        <input
          type="checkbox"
          checked={pets}
          onChange={(e) => patch({ pets: e.target.checked })}
        />
        Pets allowed
      </label>
      <div className="row">
        <button onClick={locate}>Near me</button>
        <button onClick={reset}>Clear filters</button>
      </div>
      <p role="status">
        Flats {town ? `in ${town}` : 'anywhere'} up to £{rent}
        {pets && ', with pets'}
      </p>
    </article>
  );
}
