import { useState, type ReactNode } from 'react';

function deal(round: number): number[] {
  console.log(`Dealing card ${round}`);
  // One number from each of the five columns.
  return [1, 16, 31, 46, 61].map(
    (lowest) => lowest + Math.floor(Math.random() * 15),
  );
}

function Card({ round }: { round: number }): ReactNode {
  const [numbers] = useState(() => deal(round));
  const [player, setPlayer] = useState('');

  return (
    <article>
      <h2>
        Card {round} {player}
      </h2>
      <p>{numbers.join(' · ')}</p>
      <label>
        Player
        <input value={player} onChange={(e) => setPlayer(e.target.value)} />
      </label>
    </article>
  );
}

export default function App(): ReactNode {
  const [round, setRound] = useState(1);

  return (
    <>
      <Card key={round} round={round} />
      <button onClick={() => setRound(round + 1)}>New card</button>
    </>
  );
}
