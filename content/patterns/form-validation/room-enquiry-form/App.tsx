import { useState, type ReactNode } from 'react';
import { Field } from './Field';
import { useEnquiry } from './useEnquiry';

export default function App(): ReactNode {
  const [sent, setSent] = useState(false);
  const { field, errors, error, submitting, handleSubmit } = useEnquiry(() =>
    setSent(true),
  );

  if (sent) return <p role="status">Thanks, we will reply soon.</p>;
  return (
    <form onSubmit={handleSubmit} noValidate>
      <Field
        label="Email"
        type="email"
        message={errors.email}
        {...field('email')}
      />
      <div className="grid">
        <Field
          label="Arrive"
          type="date"
          message={errors.arrive}
          {...field('arrive')}
        />
        <Field
          label="Leave"
          type="date"
          message={errors.leave}
          {...field('leave')}
          // Even if untouched: a change to Arrive can make it wrong.
          aria-invalid={errors.leave !== undefined}
        />
      </div>
      {error && <p role="alert">That was not sent. Try again.</p>}
      <button type="submit">
        {submitting ? 'Sending…' : 'Ask for a room'}
      </button>
    </form>
  );
}
