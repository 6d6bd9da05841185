import type { ReactNode } from 'react';
import { useFetch } from '@/hooks/useFetch';
import { useToggle } from '@/hooks/useToggle';

interface Stats {
  orders: number;
}

export default function App(): ReactNode {
  const [shown, toggle] = useToggle(true);

  return (
    <main>
      <Header />
      <button onClick={toggle}>{shown ? 'Hide' : 'Show'} report</button>
      {shown && <Report />}
    </main>
  );
}

function Header(): ReactNode {
  const { data } = useFetch<Stats>('/api/stats');
  return (
    <h2>Shop {data && <span className="badge">{data.orders} orders</span>}</h2>
  );
}

function Report(): ReactNode {
  const { data, error } = useFetch<Stats>('/api/stats');
  if (error) return <p role="alert">The report did not load.</p>;
  return <article>{data ? `${data.orders} orders today` : 'Loading…'}</article>;
}
