import { useCallback, useEffect, useRef } from 'react';
import { settle, type MaybePromise } from './maybeAsync';
import { useObjectState } from './useObjectState';

interface Status {
  pending: boolean;
  error: Error | undefined;
}

interface SingleTask extends Status {
  /** Resolves to the task's answer: false if it threw, or another was running. */
  run: (
    task: (signal: AbortSignal) => MaybePromise<boolean>,
  ) => Promise<boolean>;
  /** Aborts the running task's signal, and forgets the task and any error. */
  cancel: () => void;
}

const IDLE: Status = { pending: false, error: undefined };

/** Runs one task at a time. The first wins: later ones are not started. */
export function useSingleTask(): SingleTask {
  const [status, patch] = useObjectState(IDLE);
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
          patch({ pending: false, error });
        };
        settle(() => task(controller.signal), {
          pending: () => {
            if (running.current === controller) {
              patch({ pending: true, error: undefined });
            }
          },
          value: (answer) => finish(answer),
          error: (error) => finish(false, error),
        });
      }),
    [patch],
  );

  const cancel = useCallback(() => {
    running.current?.abort();
    running.current = null;
    patch(IDLE);
  }, [patch]);

  useEffect(() => {
    return () => {
      if (running.current) cancel();
    };
  }, [cancel]);

  return { ...status, run, cancel };
}
