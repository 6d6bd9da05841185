import { useRef, useState, type ReactNode } from 'react';
import { useCounter } from '@/hooks/useCounter';
import { useEventListener } from '@/hooks/useEventListener';

export default function App(): ReactNode {
  const plan = useRef<SVGSVGElement>(null);
  const [open, setOpen] = useState(false);
  const zoom = useCounter(100, { min: 50, max: 200, step: 10 });

  function onWheel(event: WheelEvent): void {
    event.preventDefault(); // Zoom instead of scrolling.
    if (event.deltaY < 0) zoom.increment();
    if (event.deltaY > 0) zoom.decrement();
  }

  // The ref is empty until the plan is open.
  useEventListener('wheel', onWheel, plan, { passive: false });

  return (
    <article>
      <div className="row">
        <button aria-expanded={open} onClick={() => setOpen(!open)}>
          Floor plan
        </button>
        <button aria-label="Zoom out" onClick={zoom.decrement}>
          −
        </button>
        <output aria-label="Scale">{zoom.count}%</output>
        <button aria-label="Zoom in" onClick={zoom.increment}>
          +
        </button>
      </div>
      {open && (
        <svg
          ref={plan}
          role="img"
          aria-label="Three rooms"
          viewBox="-150 -70 300 140"
          width="100%"
          height={140}
        >
          <path
            d="M-60-30h120v60H-60zM0-30v40M0 0h40"
            transform={`scale(${zoom.count / 100})`}
            fill="var(--accent-soft)"
            stroke="var(--accent)"
            strokeWidth={2}
          />
        </svg>
      )}
    </article>
  );
}
