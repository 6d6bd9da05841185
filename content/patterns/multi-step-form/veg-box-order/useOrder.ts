import { useForm } from '@/hooks/useForm';
import { useSteps, type UseStepsResult } from '@/hooks/useSteps';
import { sendOrder } from './sendOrder';
import type { Answers, Form } from './types';
import { addressRules, useAddressStep } from './useAddressStep';
import { useBoxStep } from './useBoxStep';
import { contactRules, useContactStep } from './useContactStep';

const NAMES = ['Contact', 'Box', 'Address'] as const;
const EMPTY: Answers = {
  name: '',
  email: '',
  size: 'Small',
  delivery: false,
  address: '',
};

export interface Order {
  form: Form;
  steps: Pick<
    UseStepsResult<string, string | undefined>,
    'step' | 'index' | 'isFirst' | 'isLast' | 'next' | 'back'
  >;
  count: number;
  summary: string[];
  fee: string;
}

export function useOrder(onSent: () => void): Order {
  const form: Form = useForm({
    initialValues: EMPTY,
    validate: { ...contactRules, ...addressRules },
    onSubmit: ({ email }) => send(email),
  });

  const contact = useContactStep(form);
  const box = useBoxStep(form);
  const address = useAddressStep(form);

  const all = { Contact: contact, Box: box, Address: address };
  const needed = NAMES.filter((name) => all[name].needed);
  const summary = needed.map((name) => all[name].summary);

  const names = [...needed, 'Review'];
  const steps = useSteps(names, {
    guards: { Contact: contact.check, Box: box.check, Address: address.check },
  });

  async function send(email: string): Promise<void> {
    await sendOrder(email, summary);
    onSent();
  }

  return { form, steps, count: names.length, summary, fee: box.fee };
}
