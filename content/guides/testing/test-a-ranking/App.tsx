import { useState, type ReactNode } from 'react';
import { useRanking } from './useRanking';

export default function App(): ReactNode {
  const [scores, setScores] = useState([
    { team: 'Otters', points: 9 },
    { team: 'Owls', points: 7 },
  ]);
  const ranking = useRanking(scores);

  function award(): void {
    setScores(
      scores.map((it) =>
        it.team === 'Owls' ? { ...it, points: it.points + 3 } : it,
      ),
    );
  }

  return (
    <article>
      <h2>Quiz night</h2>
      <ol>
        {ranking.map(({ team, points }) => (
          <li key={team}>
            {team}, {points}
          </li>
        ))}
      </ol>
      <button onClick={award}>Three points to the Owls</button>
    </article>
  );
}
