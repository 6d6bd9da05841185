import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { ToolButton } from '@/components/ui/ToolButton';

const TONES = { info: 'bg-accent-soft', warning: 'bg-warning-soft', error: 'bg-danger-soft' };

export const BAR_ACTION = 'min-h-6 cursor-pointer font-semibold underline underline-offset-2';

interface BarProps {
  tone: keyof typeof TONES;
  text: string;
  onDismiss?: () => void;
  /** What the reader can do about it. */
  children?: ReactNode;
}

/** One notice across the top of a workbench. */
export function Bar({ tone, text, onDismiss, children }: BarProps): ReactNode {
  return (
    <div className={`flex flex-none items-start border-b border-line pr-1.5 ${TONES[tone]}`}>
      <div className="flex min-w-0 flex-1 flex-wrap items-baseline gap-x-4 px-3 py-1.5 text-[13px]">
        <p
          role={tone === 'error' ? 'alert' : 'status'}
          className="max-h-40 overflow-auto wrap-anywhere whitespace-pre-line"
        >
          {text}
        </p>
        {children}
      </div>
      {onDismiss && (
        <ToolButton
          icon={X}
          label="Dismiss notice"
          showLabel="never"
          className="mt-0.5"
          onClick={onDismiss}
        />
      )}
    </div>
  );
}

export function BarAction({
  label,
  onClick,
}: {
  label: string;
  onClick: () => unknown;
}): ReactNode {
  return (
    <button type="button" className={BAR_ACTION} onClick={onClick}>
      {label}
    </button>
  );
}
