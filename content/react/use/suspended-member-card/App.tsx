import { Suspense, use, useState, type ReactNode } from 'react';
import { getUser } from './users';

function Card({ id }: { id: number }): ReactNode {
  const user = use(getUser(id));

  return (
    <article>
      <h2>{user.name}</h2>
      <p>
        {user.role}, {user.city}
      </p>
    </article>
  );
}

export default function App(): ReactNode {
  const [id, setId] = useState(1);

  return (
    <>
      <div className="row">
        {['Amara', 'Bruno', 'Chen'].map((name, i) => (
          <button
            key={name}
            aria-pressed={id === i + 1}
            onClick={() => setId(i + 1)}
          >
            {name}
          </button>
        ))}
      </div>
      <Suspense fallback={<p role="status">Loading…</p>}>
        <Card id={id} />
      </Suspense>
    </>
  );
}
