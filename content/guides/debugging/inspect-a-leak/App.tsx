import { useEffect, useState, type ReactNode } from 'react';

export default function App(): ReactNode {
  const [width, setWidth] = useState(() => window.innerWidth);
  const [seconds, setSeconds] = useState(0);

  useEffect(() => {
    const measure = (): void => setWidth(window.innerWidth);
    const timer = setInterval(() => setSeconds((s) => s + 5), 5000);
    window.addEventListener('resize', () => measure());

    return () => {
      clearInterval(timer);
      window.removeEventListener('resize', () => measure());
    };
  }, []);

  return (
    <article>
      <h2>Sharing your screen</h2>
      <p className="muted">
        {width} px wide, for {seconds} s
      </p>
    </article>
  );
}
