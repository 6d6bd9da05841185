import { useState, type ReactNode } from 'react';
import { useAuthor } from './useAuthor';

export default function App(): ReactNode {
  const [username, setUsername] = useState('amara');

  return (
    <main>
      <label>
        Author
        <select value={username} onChange={(e) => setUsername(e.target.value)}>
          {['amara', 'bruno', 'hana', 'zoe'].map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
      <AuthorPage username={username} />
    </main>
  );
}

function AuthorPage({ username }: { username: string }): ReactNode {
  const author = useAuthor(username);

  if (author.status === 'finding') return <p>Finding the author…</p>;
  if (author.status === 'missing') return <p>There is no such author.</p>;
  if (author.status === 'failed') {
    return (
      <p role="alert">
        That did not load. <button onClick={author.retry}>Try again</button>
      </p>
    );
  }

  const { user, posts } = author;
  return (
    <article>
      <h2>{user.name}</h2>
      {!posts && <p className="muted">Loading posts…</p>}
      {posts?.length === 0 && <p>No posts yet.</p>}
      <ul className="plain">
        {posts?.map((post) => (
          <li key={post.id}>{post.title}</li>
        ))}
      </ul>
    </article>
  );
}
