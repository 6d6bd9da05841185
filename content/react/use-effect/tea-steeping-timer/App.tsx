import { useEffect, useState, type ReactNode } from 'react';

export default function App(): ReactNode {
  const [running, setRunning] = useState(false);
  const [seconds, setSeconds] = useState(0);

  useEffect(() => {
    if (!running) return;
    console.log('Interval started');
    const id = setInterval(() => setSeconds((s) => s + 1), 1000);

    return () => {
      console.log('Interval cleared');
      clearInterval(id);
    };
  }, [running]);

  return (
    <article>
      <h2>Green tea</h2>
      <p>
        Steeping for <output role="timer">{seconds} s</output>
      </p>
      <button onClick={() => setRunning(!running)}>
        {running ? 'Pause' : 'Start'}
      </button>
    </article>
  );
}
