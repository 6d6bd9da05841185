import { useState, type ReactNode } from 'react';
import type { LoggedValue } from '@/sandbox/protocol';

const COLOURS: Partial<Record<LoggedValue['kind'], string>> = {
  string: 'text-(--code-string)',
  literal: 'text-(--code-constant)',
};

/** One logged value. If it has parts, it opens to show them. */
export function LogValue({ value, label }: { value: LoggedValue; label?: string }): ReactNode {
  const [open, setOpen] = useState(false);
  const summary = (
    <>
      {label !== undefined && <span className="text-muted">{label}: </span>}
      <span className={COLOURS[value.kind]}>{value.text}</span>
    </>
  );
  if (!value.entries?.length) return summary;

  return (
    <details
      className="inline-block max-w-full align-top"
      onToggle={(event) => setOpen(event.currentTarget.open)}
    >
      <summary className="cursor-pointer">{summary}</summary>
      {open &&
        value.entries.map(([key, part], index) => (
          <div key={index} className="pl-4">
            <LogValue label={key} value={part} />
          </div>
        ))}
    </details>
  );
}
