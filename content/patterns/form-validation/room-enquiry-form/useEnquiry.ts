import { useForm, type UseFormResult } from '@/hooks/useForm';

interface Enquiry {
  email: string;
  arrive: string;
  leave: string;
}

export function useEnquiry(onSent: () => void): UseFormResult<Enquiry> {
  return useForm<Enquiry>({
    initialValues: { email: '', arrive: '2030-06-10', leave: '2030-06-12' },
    validate: {
      email: (text) => !text.trim() && 'Enter your address.',
      arrive: (day) => !day && 'Choose a day.',
      // Days written as YYYY-MM-DD compare correctly as text.
      leave: (day, { values }) =>
        day <= values.arrive && 'Stay at least a night.',
    },
    async onSubmit({ email, arrive, leave }, { setError }) {
      const response = await fetch('/api/contact', {
        method: 'POST',
        headers: { 'Content-Type': 'application/json' },
        body: JSON.stringify({ email, message: `${arrive} to ${leave}` }),
      });
      if (response.ok) return onSent();

      const { errors } = await response.json();
      if (!errors?.email) throw new Error(`Status ${response.status}`);
      setError('email', errors.email);
    },
  });
}
