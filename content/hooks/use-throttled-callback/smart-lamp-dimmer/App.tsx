import { useState, type ReactNode } from 'react';
import { useThrottledCallback } from '@/hooks/useThrottledCallback';

export default function App(): ReactNode {
  const [level, setLevel] = useState(50);
  const [lamp, setLamp] = useState({ level: 50, commands: 0 });

  // Stands in for a lamp that takes two commands a second.
  const send = useThrottledCallback((level: number) => {
    setLamp(({ commands }) => ({ level, commands: commands + 1 }));
  }, 500);

  function dim(next: number): void {
    setLevel(next);
    send(next);
  }

  return (
    <article>
      <label>
        Brightness
        <input
          type="range"
          value={level}
          onChange={(e) => dim(e.target.valueAsNumber)}
        />
      </label>
      <p>The lamp is at {lamp.level}%</p>
      <progress aria-label="Lamp" value={lamp.level} max={100} />
      <small>Commands sent: {lamp.commands}</small>
    </article>
  );
}
