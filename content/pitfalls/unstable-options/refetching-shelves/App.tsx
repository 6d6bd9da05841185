import { useState, type ReactNode } from 'react';
import { useProducts } from './useProducts';

function Featured(): ReactNode {
  const names = useProducts();
  return <p>Featured: {names.join(', ')}</p>;
}

function Department(): ReactNode {
  const [category, setCategory] = useState('Home');
  const names = useProducts({ category });

  return (
    <>
      <label>
        Department
        <select value={category} onChange={(e) => setCategory(e.target.value)}>
          <option>Home</option>
          <option>Office</option>
        </select>
      </label>
      <p>In stock: {names.join(', ')}</p>
    </>
  );
}

export default function App(): ReactNode {
  const [open, setOpen] = useState(false);

  return (
    <article className="stack">
      <button onClick={() => setOpen(!open)}>
        {open ? 'Close the shop' : 'Open the shop'}
      </button>
      {open && <Featured />}
      {open && <Department />}
    </article>
  );
}
