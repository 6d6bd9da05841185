import type { ReactNode } from 'react';
import type { Rule } from '@/hooks/useValidator';
import { useField } from './useField';

const rules: Rule<string>[] = [
  (name) => name.length < 3 && 'Use three letters or more.',
  async (name, { signal }) => {
    const url = `/api/usernames/${encodeURIComponent(name)}`;
    const response = await fetch(url, { signal });
    if (!response.ok) throw new Error(`Status ${response.status}`);
    const { available } = await response.json();
    return !available && 'That name is taken.';
  },
];

export default function App(): ReactNode {
  const { props, message, valid } = useField('', rules);

  return (
    <article>
      <label>
        Username
        <input {...props} aria-describedby="verdict" />
      </label>
      <p id="verdict" aria-live="polite">
        {message ?? (valid ? 'That name is free.' : 'Others will see this.')}
      </p>
    </article>
  );
}
