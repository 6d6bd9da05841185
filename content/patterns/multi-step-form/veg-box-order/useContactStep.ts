import type { FieldRules } from '@/hooks/useForm';
import type { Answers, Form, Step } from './types';

export const contactRules: FieldRules<Answers> = {
  name: (name) => !name.trim() && 'Enter your name.',
  email: (email) => !/.@./.test(email) && 'Enter an email with an @.',
};

export function useContactStep({ values, check }: Form): Step {
  return {
    needed: true,
    check: () => check(['name', 'email']),
    summary: `For ${values.name}, ${values.email}`,
  };
}
