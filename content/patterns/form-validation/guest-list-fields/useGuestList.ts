import { useRef, useState } from 'react';
import { useForm, type UseFormResult } from '@/hooks/useForm';

type Emails = Record<string, string>;

interface GuestList {
  form: UseFormResult<Emails>;
  rows: string[];
  add: () => void;
  remove: (id: string) => void;
}

export function useGuestList(invite: (emails: string[]) => void): GuestList {
  const [rows, setRows] = useState(['guest-1', 'guest-2']);
  const lastId = useRef(2);

  const read = (values: Emails): string[] =>
    rows.map((id) => values[id]?.trim() ?? '');

  const form = useForm<Emails>({
    initialValues: {},
    deps: [rows],
    validate(values: Emails) {
      const problems = read(values).map(problemWith);
      return Object.fromEntries(rows.map((id, i) => [id, problems[i]]));
    },
    onSubmit: (values) => invite(read(values)),
  });

  return {
    form,
    rows,
    add: () => setRows([...rows, `guest-${++lastId.current}`]),
    remove: (id) => setRows(rows.filter((row) => row !== id)),
  };
}

function problemWith(
  email: string,
  index: number,
  all: string[],
): string | false {
  if (!/^\S+@\S+$/.test(email)) return 'Enter an email address.';
  return all.indexOf(email) < index && 'Already on the list.';
}
