import { useEffect, type ReactNode } from 'react';
import { useSubscription } from '@/hooks/useSubscription';
import { player } from './player';

function Title(): ReactNode {
  const title = useSubscription(player, (s) => s.queue[0]);
  useEffect(() => console.log(`Title rendered: ${title}`));
  return <h2>{title}</h2>;
}

function UpNext(): ReactNode {
  const rest = useSubscription(player, (s) => s.queue.slice(1));
  return (
    <ol aria-label="Up next">
      {rest.map((title) => (
        <li key={title}>{title}</li>
      ))}
    </ol>
  );
}

function Speed(): ReactNode {
  const speed = useSubscription(player, (s) => s.speed);
  return (
    <button onClick={() => player.setSpeed(speed < 2 ? speed + 0.5 : 1)}>
      Speed: {speed}×
    </button>
  );
}

export default function App(): ReactNode {
  return (
    <article className="stack">
      <Title />
      <div className="row">
        <button onClick={player.skip}>Skip</button>
        <Speed />
      </div>
      <UpNext />
    </article>
  );
}
