import { useState, type ReactNode } from 'react';
import { parseUser } from './parseUser';
import { useRemote } from './useRemote';

function Profile({ url }: { url: string }): ReactNode {
  const user = useRemote(url, parseUser);

  if (user.status === 'loading') return <p>Loading…</p>;
  if (user.status === 'failed') return <p role="alert">{user.error.message}</p>;
  return (
    <h2>
      {user.data.name}, {user.data.city}
    </h2>
  );
}

export default function App(): ReactNode {
  const [url, setUrl] = useState('/api/users/1');

  return (
    <div className="stack">
      <label>
        Show
        <select value={url} onChange={(e) => setUrl(e.target.value)}>
          <option value="/api/users/1">Amara</option>
          <option value="/api/users/2">Bruno</option>
          <option value="/api/products/1">A product</option>
          <option value="/api/users/99">A missing user</option>
        </select>
      </label>
      <Profile url={url} />
    </div>
  );
}
