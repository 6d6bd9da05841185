import { useActionState, useId, type ReactNode } from 'react';
import { send } from './send';

export default function App(): ReactNode {
  const [state, formAction, isPending] = useActionState(send, {});
  const { sent, values, errors } = state;
  const id = useId();

  return (
    <form action={formAction}>
      <label>
        Email
        <input
          name="email"
          defaultValue={values?.email}
          aria-invalid={Boolean(errors?.email)}
          aria-describedby={`${id}-email`}
        />
      </label>
      {errors?.email && (
        <p id={`${id}-email`} role="alert">
          {errors.email}
        </p>
      )}
      <label>
        Message
        <textarea
          name="message"
          defaultValue={values?.message}
          aria-invalid={Boolean(errors?.message)}
          aria-describedby={`${id}-message`}
        />
      </label>
      {errors?.message && (
        <p id={`${id}-message`} role="alert">
          {errors.message}
        </p>
      )}
      <button className="primary" disabled={isPending}>
        {isPending ? 'Sending…' : 'Send'}
      </button>
      {errors?.form && <p role="alert">{errors.form}</p>}
      <p role="status">{sent && 'Thank you. We’ll reply soon.'}</p>
    </form>
  );
}
