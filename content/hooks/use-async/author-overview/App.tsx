import { useState, type ReactNode } from 'react';
import { useAsync } from '@/hooks/useAsync';
import { getAuthor } from './api';

export default function App(): ReactNode {
  const [id, setId] = useState('1');
  const { data, error, loading, reload } = useAsync(
    (signal) => getAuthor(id, signal),
    [id],
  );

  return (
    <article>
      <div className="row">
        <label>
          Author
          <select value={id} onChange={(e) => setId(e.target.value)}>
            <option value="1">Amara</option>
            <option value="2">Bruno</option>
            <option value="3">Chen</option>
          </select>
        </label>
        <button onClick={reload}>Refresh</button>
        <span role="status">{loading && 'Loading…'}</span>
      </div>
      {error && <p role="alert">{error.message}</p>}
      {data && (
        <section>
          <h2>{data.name}</h2>
          <ul className="plain">
            {data.posts.map((post) => (
              <li key={post.id}>{post.title}</li>
            ))}
          </ul>
        </section>
      )}
    </article>
  );
}
