import { useFieldArray, type UseFieldArrayResult } from '@/hooks/useFieldArray';
import { useForm, type UseFormResult } from '@/hooks/useForm';

interface Guests {
  emails: string[];
}

interface GuestList extends UseFieldArrayResult<string, 'emails'> {
  form: UseFormResult<Guests>;
}

export function useGuestList(invite: (emails: string[]) => void): GuestList {
  const form = useForm<Guests>({
    initialValues: { emails: ['', ''] },
    validate: ({ emails }: Guests) =>
      Object.fromEntries(
        emails.map(problemWith).map((problem, i) => [`emails.${i}`, problem]),
      ),
    onSubmit: ({ emails }) => invite(emails),
  });
  const list = useFieldArray(form, 'emails');

  return { form, ...list };
}

function problemWith(
  email: string,
  index: number,
  all: string[],
): string | false {
  if (!/^\S+@\S+$/.test(email)) return 'Enter an email address.';
  return all.indexOf(email) < index && 'Already on the list.';
}
