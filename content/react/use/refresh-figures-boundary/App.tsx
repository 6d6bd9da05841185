import { Suspense, use, useState, useTransition, type ReactNode } from 'react';
import { Boundary } from './Boundary';

interface Stats {
  visitors: number;
}

async function loadStats(): Promise<Stats> {
  const response = await fetch('/api/stats');
  if (!response.ok) {
    throw new Error('The figures did not load.');
  }
  return response.json();
}

const firstLoad = loadStats();

function Visitors({ stats }: { stats: Promise<Stats> }): ReactNode {
  return <h2>{use(stats).visitors} visitors today</h2>;
}

export default function App(): ReactNode {
  const [stats, setStats] = useState(firstLoad);
  const [isPending, startTransition] = useTransition();

  function refresh(): void {
    startTransition(() => setStats(loadStats()));
  }

  return (
    <article>
      <Boundary resetKey={stats}>
        <Suspense fallback={<p>Loading…</p>}>
          <Visitors stats={stats} />
        </Suspense>
      </Boundary>
      <button disabled={isPending} onClick={refresh}>
        {isPending ? 'Refreshing…' : 'Refresh'}
      </button>
    </article>
  );
}
