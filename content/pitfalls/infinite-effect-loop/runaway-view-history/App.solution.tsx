import { useState, type ReactNode } from 'react';

const PRODUCTS = ['Kettle', 'Lamp', 'Flask'];

export default function App(): ReactNode {
  const [product, setProduct] = useState('');
  const [visits, setVisits] = useState<string[]>([]);

  function view(name: string): void {
    setProduct(name);
    setVisits([...visits, name]);
  }

  return (
    <article className="stack">
      <div className="row">
        {PRODUCTS.map((name) => (
          <button
            key={name}
            aria-pressed={name === product}
            onClick={() => view(name)}
          >
            {name}
          </button>
        ))}
      </div>
      <h2>Visits: {visits.length}</h2>
      <ol className="scroll" tabIndex={0} aria-label="Visits">
        {visits.map((name, index) => (
          <li key={index}>{name}</li>
        ))}
      </ol>
    </article>
  );
}
