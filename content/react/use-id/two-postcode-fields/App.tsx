import { useId, type ReactNode } from 'react';

interface Props {
  label: string;
  hint: string;
}

function Field({ label, hint }: Props): ReactNode {
  const id = useId();

  return (
    <section>
      <label htmlFor={id}>{label}</label>
      <input id={id} aria-describedby={`${id}-hint`} />
      <p id={`${id}-hint`} className="muted">
        {hint}
      </p>
    </section>
  );
}

export default function App(): ReactNode {
  return (
    <>
      <Field label="Delivery postcode" hint="Where the parcel goes." />
      <Field label="Billing postcode" hint="As on your bank statement." />
    </>
  );
}
