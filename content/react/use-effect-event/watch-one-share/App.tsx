import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';

interface Quote {
  symbol: string;
  price: number;
}

export default function App(): ReactNode {
  const [live, setLive] = useState(true);
  const [symbol, setSymbol] = useState('ACME');
  const [quote, setQuote] = useState<Quote | null>(null);

  const onQuote = useEffectEvent((next: Quote) => {
    if (next.symbol === symbol) setQuote(next);
  });

  useEffect(() => {
    if (!live) return;
    const socket = new WebSocket('/ws/ticker');
    socket.onmessage = (e) => onQuote(JSON.parse(e.data));
    return () => socket.close();
  }, [live]);

  return (
    <article>
      <label>
        Watch
        <select value={symbol} onChange={(e) => setSymbol(e.target.value)}>
          <option>ACME</option>
          <option>GLOBEX</option>
          <option>INITECH</option>
        </select>
      </label>
      <label>
        <input
          type="checkbox"
          checked={live}
          onChange={(e) => setLive(e.target.checked)}
        />
        Live
      </label>
      <output>
        {quote?.symbol === symbol
          ? `${symbol} €${quote.price.toFixed(2)}`
          : 'Waiting for a price…'}
      </output>
    </article>
  );
}
