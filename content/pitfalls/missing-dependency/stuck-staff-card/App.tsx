import { useState, type ReactNode } from 'react';
import { useUser } from './useUser';

function StaffCard({ userId }: { userId: number }): ReactNode {
  const user = useUser(userId);
  if (!user) return <p className="muted">Loading…</p>;

  return (
    <article>
      <h2>{user.name}</h2>
      <p>{user.role}</p>
    </article>
  );
}

export default function App(): ReactNode {
  const [userId, setUserId] = useState(1);

  return (
    <div className="stack">
      <label>
        Colleague
        <select
          value={userId}
          onChange={(e) => setUserId(Number(e.target.value))}
        >
          <option value={1}>Amara</option>
          <option value={2}>Bruno</option>
          <option value={3}>Chen</option>
        </select>
      </label>
      <StaffCard userId={userId} />
    </div>
  );
}
