import type { ReactNode } from 'react';
import { Board } from './Board';
import { useLive } from './useLive';
import { usePrices, type Quote } from './usePrices';

function replaceQuote(quotes: Quote[], tick: Quote): Quote[] {
  return quotes.map((q) => (q.symbol === tick.symbol ? tick : q));
}

export default function App(): ReactNode {
  const snapshot = usePrices();
  const moving = useLive(usePrices(), '/ws/ticker', replaceQuote);

  return (
    <div className="grid">
      <Board title="Snapshot" prices={snapshot} />
      <Board title={moving.live ? 'Live' : 'Not connected'} prices={moving} />
    </div>
  );
}
