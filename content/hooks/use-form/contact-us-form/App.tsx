import { useState, type ReactNode } from 'react';
import { useForm } from '@/hooks/useForm';
import { Field } from './Field';

export default function App(): ReactNode {
  const [receipt, setReceipt] = useState('');

  const { field, errors, error, submitting, dirty, handleSubmit } = useForm({
    initialValues: { email: '', message: '' },
    validate: {
      email: (text) => !/.@.+\../.test(text) && 'Enter an email address.',
      message: (text) => !text.trim() && 'Write a message.',
    },
    async onSubmit(values, { reset }) {
      const response = await fetch('/api/contact', {
        method: 'POST',
        headers: { 'Content-Type': 'application/json' },
        body: JSON.stringify(values),
      });
      if (!response.ok) throw new Error('Not sent. Please try again.');
      setReceipt((await response.json()).message);
      reset();
    },
  });

  return (
    <form onSubmit={handleSubmit} noValidate>
      <Field
        label="Email"
        type="email"
        error={errors.email}
        {...field('email')}
      />
      <Field label="Message" error={errors.message} {...field('message')} />
      <div className="row">
        <button type="submit">{submitting ? 'Sending…' : 'Send'}</button>
        <span role="status">{!dirty && receipt}</span>
      </div>
      {error && <p role="alert">{error.message}</p>}
    </form>
  );
}
