import type { ReactNode } from 'react';

/** A fish hook on a book's cover. public/icon.svg is the same drawing. */
export function Logo(): ReactNode {
  return (
    <svg viewBox="0 0 32 32" width={26} height={26} aria-hidden>
      <path
        className="fill-accent"
        d="M8 1h19a2 2 0 0 1 2 2v26a2 2 0 0 1-2 2H8a5 5 0 0 1-5-5V6a5 5 0 0 1 5-5Z"
      />
      <g
        className="fill-none stroke-page"
        strokeWidth={2.4}
        strokeLinecap="round"
        strokeLinejoin="round"
      >
        <circle cx={20} cy={8.5} r={2.4} />
        <path d="M20 11v9.5a5 5 0 0 1-10 0V17l2.6 2.4" />
      </g>
    </svg>
  );
}
