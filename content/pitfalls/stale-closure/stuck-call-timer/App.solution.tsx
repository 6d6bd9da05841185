import { useEffect, useState, type ReactNode } from 'react';

export default function App(): ReactNode {
  const [onCall, setOnCall] = useState(false);
  const [seconds, setSeconds] = useState(0);

  useEffect(() => {
    if (!onCall) return;
    const timer = setInterval(() => {
      setSeconds((s) => s + 1);
    }, 1000);
    return () => clearInterval(timer);
  }, [onCall]);

  return (
    <article className="stack">
      <h2>Support line</h2>
      <p>
        Talk time: <output aria-label="Seconds">{seconds}</output> s
      </p>
      <button onClick={() => setOnCall(!onCall)}>
        {onCall ? 'Hang up' : 'Call'}
      </button>
    </article>
  );
}
