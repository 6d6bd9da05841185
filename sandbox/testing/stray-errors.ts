import { processError } from '@vitest/utils/error';
import type { Failure } from './events';
import { toFailure } from './failure';
import { nextTask } from './next-task';

const { setTimeout } = globalThis;

/**
 * Reports errors and rejections that no test caught. The returned function waits for those that
 * the browser has yet to announce.
 */
export function watchStrayErrors(report: (failure: Failure) => void): () => Promise<void> {
  const marker = new Error('The end of the test file.');
  let onMarker = (): void => {};

  function notice(event: Event, error: unknown): void {
    if (error === marker) {
      event.preventDefault();
      return onMarker();
    }
    const failure = toFailure(processError(error));
    // A test's own listener, which runs after this one, may say that it expects the error.
    void nextTask().then(() => event.defaultPrevented || report(failure));
  }
  addEventListener('error', (event) => notice(event, event.error ?? event.message));
  addEventListener('unhandledrejection', (event) => notice(event, event.reason));

  return async () => {
    // Rejections are announced in order, so none is left once this one has come through.
    await new Promise<void>((resolve) => {
      onMarker = resolve;
      void Promise.reject(marker);
      // Some browsers announce none at all in a frame without an origin.
      setTimeout(resolve, 1000);
    });
    await nextTask();
  };
}
