import { useEffect, useState, type ReactNode } from 'react';

export default function App(): ReactNode {
  const [running, setRunning] = useState(false);
  const [seconds, setSeconds] = useState(0);
  const [lengths, setLengths] = useState(0);

  useEffect(() => {
    if (!running) return;
    const timer = setInterval(() => setSeconds((s) => s + 1), 1000);
    function onKeyDown(event: KeyboardEvent): void {
      if (event.key.toLowerCase() === 'l') setLengths((n) => n + 1);
    }
    window.addEventListener('keydown', onKeyDown);

    return () => {
      clearInterval(timer);
      window.removeEventListener('keydown', onKeyDown);
    };
  }, [running]);

  return (
    <article className="stack">
      <h2>Swim timer</h2>
      <p>
        <output aria-label="Seconds">{seconds}</output> seconds,{' '}
        <output aria-label="Lengths">{lengths}</output> lengths
      </p>
      <button onClick={() => setRunning(!running)}>
        {running ? 'Pause' : 'Start'}
      </button>
      <p className="muted">
        While it runs, press <kbd>L</kbd> for each length.
      </p>
    </article>
  );
}
