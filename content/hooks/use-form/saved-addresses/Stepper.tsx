import type { ReactNode } from 'react';

interface Props {
  label: string;
  value: number;
  onChange: (value: number) => void;
}

/** Like many library components, this calls `onChange` with a value. */
export function Stepper({ label, value, onChange }: Props): ReactNode {
  return (
    <div role="group" aria-label={label} className="row">
      <button type="button" onClick={() => onChange(value - 1)}>
        Down
      </button>
      <span aria-live="polite">
        {label} {value}
      </span>
      <button type="button" onClick={() => onChange(value + 1)}>
        Up
      </button>
    </div>
  );
}
