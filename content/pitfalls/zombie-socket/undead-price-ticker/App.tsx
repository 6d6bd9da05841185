import { useState, type ReactNode } from 'react';
import { useQuote } from './useQuote';

function Ticker(): ReactNode {
  const quote = useQuote();
  return <p>{quote ? `${quote.symbol} £${quote.price}` : 'Waiting…'}</p>;
}

export default function App(): ReactNode {
  const [shown, setShown] = useState(false);

  return (
    <article className="stack">
      <h2>Markets</h2>
      <button onClick={() => setShown(!shown)}>
        {shown ? 'Hide prices' : 'Show prices'}
      </button>
      {shown && <Ticker />}
    </article>
  );
}
