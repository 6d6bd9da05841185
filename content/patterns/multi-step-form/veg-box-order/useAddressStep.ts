import type { FieldRules } from '@/hooks/useForm';
import type { Answers, Form, Step } from './types';

export const addressRules: FieldRules<Answers> = {
  // A step that is skipped must not block the order.
  address: (address, { values }) =>
    values.delivery && !address.trim() && 'Enter your address.',
};

export function useAddressStep({ values, check }: Form): Step {
  return {
    needed: values.delivery,
    check: () => check(['address']),
    summary: `To ${values.address}`,
  };
}
