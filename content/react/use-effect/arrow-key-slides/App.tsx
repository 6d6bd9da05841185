import { useEffect, useState, type ReactNode } from 'react';

const LAST = 9;

export default function App(): ReactNode {
  const [slide, setSlide] = useState(1);
  const [enabled, setEnabled] = useState(true);

  useEffect(() => {
    if (!enabled) return;

    function onKeyDown({ key }: KeyboardEvent): void {
      if (key === 'ArrowRight') {
        setSlide((n) => Math.min(n + 1, LAST));
      } else if (key === 'ArrowLeft') {
        setSlide((n) => Math.max(n - 1, 1));
      }
    }

    console.log('Listening');
    window.addEventListener('keydown', onKeyDown);
    return () => {
      console.log('Stopped listening');
      window.removeEventListener('keydown', onKeyDown);
    };
  }, [enabled]);

  return (
    <article>
      <h2>
        Slide {slide} of {LAST}
      </h2>
      <progress aria-label="Progress" value={slide} max={LAST} />
      <label>
        <input
          type="checkbox"
          checked={enabled}
          onChange={(e) => setEnabled(e.target.checked)}
        />
        Arrow keys
      </label>
    </article>
  );
}
