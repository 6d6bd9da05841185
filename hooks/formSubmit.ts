import { useEffect, useState } from 'react';
import { focusFirst } from './field';
import { getAt } from './fieldPath';
import { useFinalCleanup } from './finalCleanup';
import { useFormAction } from './formAction';
import type { Inspector } from './formInspector';
import type { FormStore, Rename } from './formState';
import { sameData } from './sameData';
import { useSingleTask, type SingleTask } from './singleTask';
import { useLatest } from './useLatest';

interface Helpers {
  reset: (values?: unknown) => void;
  setError: (name: string, message: string) => void;
}

interface Settings {
  onSubmit: (output: never, helpers: Helpers) => unknown;
  /** The values that are on the screen. */
  values: object;
}

interface Actions {
  reset: Helpers['reset'];
  handleSubmit: (event?: {
    preventDefault: () => void;
    currentTarget?: unknown;
  }) => Promise<boolean>;
}

interface Submitter {
  actions: Actions;
  submit: (form: unknown) => Promise<boolean>;
  refocus: () => void;
}

/** `onClick={reset}` and `.then(reset)` pass things that are not the values. */
function areValues(given: unknown, baseline: object): given is object {
  if (typeof given !== 'object' || given === null) return false;
  const kinds = [null, Object.prototype, Object.getPrototypeOf(baseline)];
  if (!kinds.includes(Object.getPrototypeOf(given))) return false;
  const [names, known] = [Object.keys(given), Object.keys(baseline)];
  if (names.length === 0 || known.length === 0) return true;
  return names.some((name) => Object.hasOwn(baseline, name));
}

function createSubmitter(
  store: FormStore,
  inspector: Inspector,
  { run, cancel }: SingleTask,
  latest: { readonly current: Settings },
): Submitter {
  let sending = false;
  /** Where focus should go, while that control is still disabled. */
  let unfocused: [form: unknown, names: string[]] | undefined;
  /** How rows have moved since the last submit began. */
  let moves: Rename[] = [];
  store.followers.add((rename) => moves.push(rename));

  function reset(values?: unknown): void {
    store.reset(areValues(values, store.baseline()) ? values : undefined);
    inspector.abort();
    unfocused = undefined;
    // Once the values are on their way, a reset must not allow a second submit.
    if (!sending) cancel();
  }

  function refocus(): void {
    if (unfocused && focusFirst(...unfocused)) unfocused = undefined;
  }

  /** A server's message follows its row, and is dropped if the field was edited. */
  function report(sent: object, name: string, message: string): void {
    const now = moves.reduce<string | undefined>(
      (from, rename) => from && rename(from),
      name,
    );
    if (now === undefined) return;
    // `onSubmit` may itself have just changed the field, as in clearing a wrong
    // password. Unlike what the user types, that has not rendered yet.
    const unedited = [store.get().values, latest.current.values].some(
      (values) => sameData(getAt(sent, name), getAt(values, now)),
    );
    if (unedited) store.setError(now, message);
  }

  const submit: Submitter['submit'] = (form) =>
    run(async (signal) => {
      store.patch({ reported: {} });
      moves = [];
      unfocused = undefined;
      const sent = store.get().values;
      const { wrong, output } = await inspector.inspect(signal);
      if (signal.aborted) return false;
      if (wrong.length > 0) {
        unfocused = [form, wrong];
        refocus();
        return false;
      }
      sending = true;
      try {
        await latest.current.onSubmit(output as never, {
          reset,
          setError: (name, message) => report(sent, name, message),
        });
      } finally {
        sending = false;
      }
      return true;
    });

  const handleSubmit: Actions['handleSubmit'] = (event) => {
    event?.preventDefault();
    return submit(event?.currentTarget);
  };

  return {
    actions: { reset, handleSubmit },
    submit,
    refocus,
  };
}

/** Submits a form, one submit at a time, and resets it. */
export function useFormSubmit(
  store: FormStore,
  inspector: Inspector,
  settings: Settings,
): Actions & {
  action: () => Promise<void>;
  submitting: boolean;
  error: Error | undefined;
} {
  const task = useSingleTask();
  const latest = useLatest(settings);
  const [submitter] = useState(() =>
    createSubmitter(store, inspector, task, latest),
  );
  const [action, ended] = useFormAction(submitter.submit);
  useFinalCleanup(inspector.abort);

  // A control that is disabled during a submit can take focus only afterwards.
  useEffect(() => {
    if (!task.pending) submitter.refocus();
  }, [task.pending, ended, submitter]);

  return {
    ...submitter.actions,
    action,
    submitting: task.pending,
    error: task.error,
  };
}
