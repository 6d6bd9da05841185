import { Ban } from 'lucide-react';
import { Fragment, memo, type ReactNode } from 'react';
import type { LogLine } from '@/sandbox/session/console-log';
import { useSession, useStore } from '@/components/workbench/context';
import { ToolButton } from '@/components/ui/ToolButton';
import { useFollow } from '@/components/ui/useFollow';
import { LogValue } from './LogValue';

const LEVELS: Partial<Record<LogLine['level'], string>> = {
  warn: 'bg-warning-soft text-warning',
  error: 'bg-danger-soft text-danger',
  debug: 'text-muted',
};

const Line = memo(function Line({ level, values }: LogLine): ReactNode {
  return (
    <div
      data-level={level}
      className={`border-b border-line py-0.5 pr-10 pl-3 ${LEVELS[level] ?? ''}`}
    >
      {values.map((value, index) => (
        <Fragment key={index}>
          {index > 0 && ' '}
          <LogValue value={value} />
        </Fragment>
      ))}
    </div>
  );
});

export function ConsolePanel(): ReactNode {
  const { console: log } = useSession();
  const lines = useStore(log, (state) => state.lines);
  const { ref, onScroll } = useFollow('y', lines);

  return (
    <div className="relative h-full">
      <div
        ref={ref}
        role="log"
        aria-label="Console output"
        aria-live="off"
        tabIndex={0}
        className="h-full overflow-auto font-mono text-xs/6 wrap-anywhere whitespace-pre-wrap -outline-offset-2"
        onScroll={onScroll}
      >
        {lines.map((line) => (
          <Line key={line.id} {...line} />
        ))}
        {lines.length === 0 && (
          <p className="p-3 font-sans text-sm text-muted">Nothing has been logged.</p>
        )}
      </div>
      <ToolButton
        icon={Ban}
        label="Clear console"
        showLabel="never"
        className="absolute top-0 right-3"
        onClick={() => log.clear()}
      />
    </div>
  );
}
