import { useCallback, useRef, useState } from 'react';
import { useFinalCleanup } from './finalCleanup';
import { settle, type MaybePromise } from './maybeAsync';
import { createUrgentStore, useUrgentStore } from './urgentStore';
import { useObjectState } from './useObjectState';

interface Status {
  pending: boolean;
  error: Error | undefined;
}

export interface SingleTask extends Status {
  /** Resolves to the task's answer: false if it threw, or another was running. */
  run: (
    task: (signal: AbortSignal) => MaybePromise<boolean>,
  ) => Promise<boolean>;
  /** Aborts the running task's signal, and forgets the task and any error. */
  cancel: () => void;
}

const IDLE: Status = { pending: false, error: undefined };

/**
 * Runs one task at a time. The first wins: later ones are not started. A task
 * carries on while its component is hidden, and is aborted when it is removed.
 */
export function useSingleTask(): SingleTask {
  // State, so that a task's end renders together with what the task has set.
  const [status, patch] = useObjectState(IDLE);
  // Inside a form action, React holds state back until the action is over.
  // This store shows the task's start at once.
  const [busy] = useState(() => createUrgentStore(false));
  // A ref, because a second click can arrive before `pending` has rendered.
  const running = useRef<AbortController | null>(null);

  const run: SingleTask['run'] = useCallback(
    (task) =>
      new Promise((resolve) => {
        if (running.current) return resolve(false);
        const controller = new AbortController();
        running.current = controller;

        const finish = (answer: boolean, error?: Error): void => {
          resolve(answer);
          if (running.current !== controller) return;
          running.current = null;
          busy.set(false);
          patch({ pending: false, error });
        };
        settle(() => task(controller.signal), {
          pending: () => {
            if (running.current !== controller) return;
            busy.set(true);
            patch({ pending: true, error: undefined });
          },
          value: (answer) => finish(answer),
          error: (error) => finish(false, error),
        });
      }),
    [busy, patch],
  );

  const abort = useCallback(() => {
    running.current?.abort();
    running.current = null;
  }, []);
  useFinalCleanup(abort);

  const cancel = useCallback(() => {
    abort();
    busy.set(false);
    patch(IDLE);
  }, [abort, busy, patch]);

  const started = useUrgentStore(busy);
  return {
    pending: started || status.pending,
    error: started ? undefined : status.error,
    run,
    cancel,
  };
}
