import { useId, type ReactNode } from 'react';
import type { Form } from './types';

interface Props {
  form: Form;
  name: 'name' | 'email' | 'address';
  label: string;
}

export function Field({ form, name, label }: Props): ReactNode {
  const id = useId();
  const message = form.touched[name] && form.errors[name];

  return (
    <div className="stack" style={{ gap: 2 }}>
      <label>
        {label}
        <input {...form.field(name)} aria-describedby={id} />
      </label>
      {/* Always takes its line, so a message can't move Next mid-click. */}
      <small id={id} role="alert" style={{ minHeight: '1lh' }}>
        {message}
      </small>
    </div>
  );
}
