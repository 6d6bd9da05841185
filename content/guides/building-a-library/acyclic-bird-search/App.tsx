import type { ReactNode } from 'react';
import { useBirdSearch } from './useBirdSearch';

const BIRDS =
  'Avocet Bittern Curlew Dipper Dunlin Heron Raven Robin Wren'.split(' ');

export default function App(): ReactNode {
  const { query, search, shown, pager } = useBirdSearch(BIRDS);
  console.log(`"${query}", page ${pager.page}`);

  return (
    <div className="stack">
      <label>
        Find a bird
        <input value={query} onChange={(e) => search(e.target.value)} />
      </label>
      <ul className="plain">
        {shown.map((bird) => (
          <li key={bird}>{bird}</li>
        ))}
      </ul>
      <div className="row">
        <button disabled={!pager.hasPrevious} onClick={pager.previous}>
          Previous
        </button>
        <button disabled={!pager.hasNext} onClick={pager.next}>
          Next
        </button>
        Page {pager.page} of {pager.pageCount}
      </div>
    </div>
  );
}
