import { useState, type ReactNode } from 'react';
import { broken, live, sample } from './clients';
import { ApiProvider } from './useApiService';
import { useStats } from './useStats';

export default function App(): ReactNode {
  const [api, setApi] = useState(live);

  return (
    <main>
      <div className="row" role="group" aria-label="Client">
        {[live, sample, broken].map((client) => (
          <button
            key={client.name}
            aria-pressed={client === api}
            onClick={() => setApi(client)}
          >
            {client.name}
          </button>
        ))}
      </div>
      <ApiProvider value={api}>
        <Report />
      </ApiProvider>
    </main>
  );
}

function Report(): ReactNode {
  const { data, error, loading } = useStats();

  return (
    <article>
      <h2>Report</h2>
      {loading && !data && <p>Loading…</p>}
      {data && <p>{data.orders.toLocaleString('en')} orders today</p>}
      {error && <p role="alert">{error.message}</p>}
    </article>
  );
}
