import { useEffect, useRef, useState, type ReactNode } from 'react';
import { StepFields } from './StepFields';
import { useOrder } from './useOrder';

export default function App(): ReactNode {
  const [sent, setSent] = useState(false);
  const order = useOrder(() => setSent(true));
  const { form, steps, count } = order;

  const heading = useRef<HTMLHeadingElement>(null);
  // The effect also runs when a hidden form is shown again. That is no move.
  const announced = useRef(steps.step);
  useEffect(() => {
    if (announced.current !== steps.step) heading.current?.focus();
    announced.current = steps.step;
  }, [steps.step]);

  if (sent) return <p role="status">Thank you. Your box is ordered.</p>;
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (steps.isLast) form.handleSubmit();
        else steps.next();
      }}
    >
      <h2 ref={heading} tabIndex={-1}>
        Step {steps.index + 1} of {count}: {steps.step}
      </h2>
      <StepFields {...order} />
      {steps.isLast && form.error && <p role="alert">{form.error.message}</p>}
      <div className="row">
        <button
          type="button"
          disabled={steps.isFirst || form.submitting}
          onClick={steps.back}
        >
          Back
        </button>
        <button type="submit" disabled={form.submitting}>
          {steps.isLast ? 'Send order' : 'Next'}
        </button>
      </div>
    </form>
  );
}
