import { useState, type ReactNode } from 'react';
import { useForm } from '@/hooks/useForm';
import { send, type Repair } from './send';
import { SendButton } from './SendButton';

export default function App(): ReactNode {
  const [sent, setSent] = useState('');

  const { field, fileField, action, errors, error, dirty } = useForm<Repair>({
    initialValues: {
      message: 'The lid is loose',
      urgent: false,
      receipt: null,
      photos: [],
    },
    validate: {
      message: (text) => !text.trim() && 'Say what is wrong.',
      photos: (files) => files.length > 2 && 'Choose two photos at most.',
    },
    async onSubmit(repair, { reset }) {
      await send(repair);
      const files = [repair.receipt ?? [], repair.photos].flat();
      setSent(
        `Sent with ${files.map(({ name }) => name).join(', ') || 'no files'}.`,
      );
      reset();
    },
  });
  const problem = errors.message ?? errors.photos ?? error?.message;

  return (
    <form action={action}>
      <label>
        What is wrong?
        <input {...field('message')} />
      </label>
      <label>
        Receipt
        <input {...fileField('receipt')} />
      </label>
      <label>
        Photos
        <input accept="image/*" {...fileField('photos')} />
      </label>
      <label>
        <input type="checkbox" {...field('urgent')} />
        It is urgent
      </label>
      <div className="row">
        <SendButton />
        <span role="status">{!dirty && sent}</span>
        {problem && <span role="alert">{problem}</span>}
      </div>
    </form>
  );
}
