import clsx from 'clsx';
import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

interface ToolButtonProps extends ComponentProps<'button'> {
  icon?: LucideIcon;
  label: string;
  /** When the label is shown beside the icon. It is always the button's name. */
  showLabel?: 'always' | 'wide' | 'never';
}

export function ToolButton({
  icon: Icon,
  label,
  showLabel = 'wide',
  className,
  ...rest
}: ToolButtonProps): ReactNode {
  return (
    <button type="button" title={label} className={clsx('tool-button', className)} {...rest}>
      {Icon && <Icon aria-hidden size={15} />}
      <span
        className={clsx(
          showLabel === 'never' && 'sr-only',
          showLabel === 'wide' && '@max-2xl:sr-only',
        )}
      >
        {label}
      </span>
    </button>
  );
}
