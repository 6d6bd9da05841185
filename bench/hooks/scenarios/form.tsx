import type { ComponentProps, ReactNode } from 'react';
import { find, press, type Scenario } from '../harness';

export type Values = Record<string, string>;

export interface FormProps {
  names: string[];
  initialValues: Values;
}

/** Every field has this rule, and shows its message as soon as a key breaks it. */
export function noDigits(text: string): string | undefined {
  return /\d/.test(text) ? 'Use letters only.' : undefined;
}

export function showSubmitted(values: Values): void {
  document.title = JSON.stringify(values);
}

export function Field({
  error,
  ...input
}: ComponentProps<'input'> & { error?: string }): ReactNode {
  return (
    <label style={{ display: 'block' }}>
      {input.name}
      <input {...input} />
      {error && <span role="alert">{error}</span>}
    </label>
  );
}

const type = (key: string) => () => {
  const input = find<HTMLInputElement>('[name=field5]');
  if (document.activeElement !== input) input.focus();
  press(key);
};

export const scenario: Scenario<FormProps> = {
  props(size) {
    document.title = '';
    const names = Array.from({ length: size }, (_, index) => `field${index}`);
    return { names, initialValues: Object.fromEntries(names.map((name) => [name, ''])) };
  },
  steps: [
    { actions: [type('A')] },
    { name: 'A key', actions: [...' few words of plain text'].map(type) },
    {
      name: 'A key that shows or clears an error',
      actions: [...'12345678'].flatMap((digit) => [type(digit), type('Backspace')]),
    },
    // Proves that the keys reached the form's values, and not only the input.
    { actions: [() => find<HTMLFormElement>('form').requestSubmit()] },
  ],
  read() {
    const input = find<HTMLInputElement>('[name=field5]');
    return [input.value, input.nextSibling?.textContent, document.title].join();
  },
};
