import { useId, type ComponentProps, type ReactNode } from 'react';

interface Props extends ComponentProps<'input'> {
  label: string;
  message: string | undefined;
}

export function Field({ label, message, ...input }: Props): ReactNode {
  const id = useId();

  return (
    <div>
      <label>
        {label}
        <input {...input} aria-describedby={id} />
      </label>
      {/* Keeps its space, so that the button doesn't move in mid-click. */}
      <small
        id={id}
        style={{
          display: 'block',
          minHeight: '1lh',
          margin: 0,
          color: 'var(--danger)',
        }}
      >
        {input['aria-invalid'] && message}
      </small>
    </div>
  );
}
