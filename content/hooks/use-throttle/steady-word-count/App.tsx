import { useState, type ReactNode } from 'react';
import { useThrottle } from '@/hooks/useThrottle';

const LIMIT = 50;

export default function App(): ReactNode {
  const [text, setText] = useState('');
  const words = text.match(/\S+/g)?.length ?? 0;

  // Screen readers announce each change to a status.
  const announced = useThrottle(words, 2000);

  return (
    <article>
      <label>
        Describe your talk
        <textarea
          rows={4}
          value={text}
          onChange={(e) => setText(e.target.value)}
        />
      </label>
      <progress aria-label="Words used" value={words} max={LIMIT} />
      <small role="status">
        {announced} of {LIMIT} words
      </small>
    </article>
  );
}
