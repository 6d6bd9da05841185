import { useState, type ComponentProps } from 'react';
import { useInput } from '@/hooks/useInput';
import { useValidator, type Rule } from '@/hooks/useValidator';

interface Field {
  value: string;
  valid: boolean;
  /** What is wrong, once it is time to say so. */
  message: string | undefined;
  props: ComponentProps<'input'>;
}

export function useField(initial: string, rules: Rule<string>[]): Field {
  const input = useInput(initial);
  const { message, valid, error } = useValidator(input.value, rules);
  const [touched, setTouched] = useState(false);

  const problem = error ? 'That could not be checked.' : message;
  const shown = touched ? problem : undefined;

  return {
    value: input.value,
    valid,
    message: shown,
    props: {
      ...input.props,
      onBlur: () => setTouched(true),
      'aria-invalid': shown !== undefined,
    },
  };
}
