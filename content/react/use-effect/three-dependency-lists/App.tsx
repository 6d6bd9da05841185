import { useEffect, useState, type ReactNode } from 'react';

export default function App(): ReactNode {
  const [size, setSize] = useState('Small');
  const [lid, setLid] = useState(false);

  useEffect(() => {
    console.log(`no list: ${size}, lid ${lid}`);
  });

  useEffect(() => {
    console.log('[]: mounted');
  }, []);

  useEffect(() => {
    console.log(`[size]: set up ${size}`);
    return () => console.log(`[size]: clean up ${size}`);
  }, [size]);

  return (
    <article>
      <h2>Your coffee</h2>
      <label>
        Size
        <select value={size} onChange={(e) => setSize(e.target.value)}>
          <option>Small</option>
          <option>Large</option>
        </select>
      </label>
      <label>
        <input
          type="checkbox"
          checked={lid}
          onChange={(e) => setLid(e.target.checked)}
        />
        With a lid
      </label>
    </article>
  );
}
