import type { ReactNode } from 'react';
import { useInput } from '@/hooks/useInput';
import { useValidator } from '@/hooks/useValidator';

async function isTaken(name: string, signal: AbortSignal): Promise<boolean> {
  const response = await fetch(`/api/usernames/${name}`, { signal });
  if (!response.ok) throw new Error('We could not check that name.');
  const { available } = await response.json();
  return !available;
}

export default function App(): ReactNode {
  const name = useInput('');
  const { message, valid, validating, error } = useValidator(name.value, [
    (text) => text.length < 3 && 'Use three letters or more.',
    (text) => /[^a-z]/.test(text) && 'Use only a to z.',
    async (text, { signal }) =>
      (await isTaken(text, signal)) && 'That name is taken.',
  ]);

  return (
    <article>
      <label>
        Username
        <input
          {...name.props}
          aria-invalid={name.dirty && Boolean(message)}
          aria-describedby="verdict"
        />
      </label>
      <p id="verdict" role="status">
        {validating && 'Checking…'}
        {valid && `${name.value} is free.`}
        {message ?? error?.message}
      </p>
    </article>
  );
}
