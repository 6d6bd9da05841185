import { useMemo, useState, type ReactNode } from 'react';

const REGIONS = ['North', 'South', 'West'];
const ORDERS = Array.from({ length: 50_000 }, (_, i) => ({
  region: REGIONS[i % 3],
  amount: 5 + ((i * 37) % 90),
}));

export default function App(): ReactNode {
  const [region, setRegion] = useState('North');
  const [note, setNote] = useState('');

  const orders = useMemo(() => {
    console.log(`Filtering ${region}`);
    return ORDERS.filter((o) => o.region === region);
  }, [region]);

  const stats = useMemo(() => {
    console.log(`Totalling ${orders.length} orders`);
    const amounts = orders.map((o) => o.amount).sort((a, b) => a - b);
    return {
      total: amounts.reduce((sum, n) => sum + n, 0),
      median: amounts[Math.floor(amounts.length / 2)],
    };
  }, [orders]);

  return (
    <>
      <label>
        Region
        <select value={region} onChange={(e) => setRegion(e.target.value)}>
          {REGIONS.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
      <dl>
        <dt>Orders</dt>
        <dd>
          <output aria-label="Orders">{orders.length}</output>
        </dd>
        <dt>Total</dt>
        <dd>€{stats.total.toLocaleString('en')}</dd>
        <dt>Median</dt>
        <dd>€{stats.median}</dd>
      </dl>
      <label>
        Note
        <input value={note} onChange={(e) => setNote(e.target.value)} />
      </label>
    </>
  );
}
