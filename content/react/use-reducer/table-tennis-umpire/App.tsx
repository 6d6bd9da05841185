import { useReducer, type ReactNode } from 'react';
import { reducer } from './match';

export default function App(): ReactNode {
  const [{ points, games }, dispatch] = useReducer(reducer, {
    points: { home: 10, away: 9 },
    games: { home: 0, away: 0 },
  });

  return (
    <article>
      <h2>Elin v Farid</h2>
      <dl>
        <dt>Points</dt>
        <dd>
          <output aria-label="Points">
            {points.home}–{points.away}
          </output>
        </dd>
        <dt>Games</dt>
        <dd>
          <output aria-label="Games">
            {games.home}–{games.away}
          </output>
        </dd>
      </dl>
      <div className="row">
        <button onClick={() => dispatch({ type: 'point', player: 'home' })}>
          Point for Elin
        </button>
        <button onClick={() => dispatch({ type: 'point', player: 'away' })}>
          Point for Farid
        </button>
        <button onClick={() => dispatch({ type: 'newMatch' })}>
          New match
        </button>
      </div>
    </article>
  );
}
