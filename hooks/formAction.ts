import { useCallback, useInsertionEffect, useState } from 'react';

/**
 * Turns `submit` into a React 19 form action. Also returns something that
 * changes in the render in which an action ends.
 */
export function useFormAction(
  submit: (form: unknown) => Promise<boolean>,
): [action: () => Promise<void>, ended: unknown] {
  const [ended, setEnded] = useState<{ form: unknown }>();

  const action = useCallback(async () => {
    // React passes an action only the form's data. But it calls the action
    // during the submit event, which knows the element.
    const form = window.event?.type === 'submit' ? window.event.target : null;
    // React holds this update back until the action is over.
    setEnded({ form });
    await submit(form);
  }, [submit]);

  // After an action, even one that failed, React resets the form element. Its
  // checkboxes, selects and file inputs would no longer show our values. React
  // does so straight after insertion effects, so only that reset is cancelled.
  useInsertionEffect(() => {
    if (!ended) return;
    const cancel = (event: Event): void => {
      if (event.target !== ended.form) return;
      event.preventDefault();
      event.stopPropagation();
    };
    const stop = (): void => window.removeEventListener('reset', cancel, true);
    window.addEventListener('reset', cancel, true);
    queueMicrotask(stop);
  }, [ended]);

  return [action, ended];
}
