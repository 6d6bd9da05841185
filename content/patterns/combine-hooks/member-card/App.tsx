import { useState, type ReactNode } from 'react';
import { useMember } from './useMember';

function MemberCard({ id }: { id: string }): ReactNode {
  const { user, joined, problem, canRetry, retry } = useMember(id);

  if (problem) {
    return (
      <article>
        <p role="alert">{problem}</p>
        <button disabled={!canRetry} onClick={retry}>
          Try again
        </button>
      </article>
    );
  }
  if (!user) return <article aria-busy>Loading…</article>;
  return (
    <article>
      <h2>{user.name}</h2>
      <p>
        {user.role} since {joined}
      </p>
    </article>
  );
}

export default function App(): ReactNode {
  const [id, setId] = useState('1');

  return (
    <main>
      <label>
        Member
        <select value={id} onChange={(e) => setId(e.target.value)}>
          <option value="1">Amara</option>
          <option value="2">Bruno</option>
          <option value="8">Hana</option>
        </select>
      </label>
      <MemberCard id={id} />
    </main>
  );
}
