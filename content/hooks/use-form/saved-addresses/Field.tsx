import { useId, type ComponentProps, type ReactNode } from 'react';

interface Props extends ComponentProps<'input'> {
  label: string;
  error: string | undefined;
}

export function Field({ label, error, ...input }: Props): ReactNode {
  const id = useId();

  return (
    <div style={{ display: 'grid' }}>
      <label>
        {label}
        <input aria-describedby={id} {...input} />
      </label>
      {/* Keeps its height, so no button moves during a click. */}
      <small id={id} role="alert" style={{ minHeight: 20 }}>
        {input['aria-invalid'] && error}
      </small>
    </div>
  );
}
