import type { ReactNode } from 'react';
import { useToggle } from '@/hooks/useToggle';
import { useStats } from './useStats';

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
  const { data } = useStats();
  return (
    <h2>Shop {data && <span className="badge">{data.orders} orders</span>}</h2>
  );
}

function Report(): ReactNode {
  const { data, error } = useStats();
  return (
    <article>
      <p>{data ? `${data.orders} orders today` : 'Loading…'}</p>
      {error && <p role="alert">The update failed. Trying again soon.</p>}
    </article>
  );
}
