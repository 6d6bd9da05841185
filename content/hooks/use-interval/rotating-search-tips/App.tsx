import { useState, type ReactNode } from 'react';
import { useInterval } from '@/hooks/useInterval';

const TIPS = [
  'Put a phrase in quotes to match it exactly.',
  'Start with from: to search by sender.',
  'Put a minus before a word to leave it out.',
];

export default function App(): ReactNode {
  const [query, setQuery] = useState('');
  const [tip, setTip] = useState(0);
  const [playing, setPlaying] = useState(true);

  useInterval(
    () => setTip((n) => (n + 1) % TIPS.length),
    playing ? 3000 : null,
  );

  return (
    <article>
      <label>
        Search mail
        <input value={query} onChange={(e) => setQuery(e.target.value)} />
      </label>
      <p className="muted">
        Tip {tip + 1}: {TIPS[tip]}
      </p>
      <button onClick={() => setPlaying(!playing)}>
        {playing ? 'Pause tips' : 'Play tips'}
      </button>
    </article>
  );
}
