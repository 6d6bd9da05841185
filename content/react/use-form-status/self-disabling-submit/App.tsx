import type { ReactNode } from 'react';
import { useFormStatus } from 'react-dom';

function Submit({ label }: { label: string }): ReactNode {
  const { pending } = useFormStatus();

  return <button disabled={pending}>{pending ? 'Please wait…' : label}</button>;
}

// Stands in for a slow request.
async function save(): Promise<void> {
  await new Promise((done) => setTimeout(done, 1500));
}

export default function App(): ReactNode {
  return (
    <>
      <form action={save}>
        <label>
          Email
          <input name="email" defaultValue="elin@example.com" />
        </label>
        <Submit label="Join the list" />
      </form>
      <form action={save}>
        <label>
          Phone
          <input name="phone" defaultValue="07700 900123" />
        </label>
        <Submit label="Ask for a call" />
      </form>
    </>
  );
}
