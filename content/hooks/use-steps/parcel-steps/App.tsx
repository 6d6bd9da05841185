import type { ReactNode } from 'react';
import { useInput } from '@/hooks/useInput';
import { useSteps } from '@/hooks/useSteps';
import { deliversTo } from './deliversTo';

export default function App(): ReactNode {
  const city = useInput('Lisbon');
  const gift = useInput(false);
  const note = useInput('Happy birthday!');

  const names = gift.value
    ? ['Address', 'Note', 'Review']
    : ['Address', 'Review'];
  const steps = useSteps(names, {
    guards: {
      async Address(signal) {
        if (await deliversTo(city.value, signal)) return true;
        throw new Error(`We don't deliver to "${city.value}".`);
      },
      Note: () => note.value.trim() !== '',
    },
  });

  return (
    <article>
      <h2 aria-live="polite">
        {steps.step} ({steps.index + 1} of {names.length})
      </h2>
      {steps.step === 'Address' && (
        <label>
          City
          <input readOnly={steps.pending} {...city.props} />
        </label>
      )}
      {steps.step === 'Note' && (
        <label>
          Your note (required)
          <input {...note.props} />
        </label>
      )}
      {steps.step === 'Review' && (
        <p>
          One parcel to {city.value}. {gift.value && <q>{note.value}</q>}
        </p>
      )}
      <label>
        <input type="checkbox" {...gift.props} />
        This is a gift
      </label>
      <button disabled={steps.isFirst} onClick={steps.back}>
        Back
      </button>
      <button className="primary" disabled={steps.isLast} onClick={steps.next}>
        {steps.pending ? 'Checking…' : 'Next'}
      </button>
      {steps.error && <p role="alert">{steps.error.message}</p>}
    </article>
  );
}
