import type { Problem } from '../project';
import { send } from './bridge';
import { isStopped } from './guard';
import { clip, inspect } from './inspect';
import { locate } from './locate';

/** Tells the page of a thrown value. `stack` is a second place to look for its line. */
export function reportError(kind: Problem['kind'], error: unknown, stack?: string): void {
  if (isStopped()) return;
  console.error(error);
  let message = typeof error === 'string' ? clip(error) : inspect(error).text;
  if (/Maximum call stack|too much recursion/.test(message)) {
    message += '. Look for a function that calls itself without end.';
  }
  const place = locate(error);
  send({
    type: 'problem',
    problem: { kind, message, ...(place.path ? place : locate({ stack })) },
  });
}

export function captureErrors(): void {
  addEventListener('error', (event) => {
    event.preventDefault();
    // The browser's note that it put some resize notices off until the next frame.
    if (event.message.startsWith('ResizeObserver loop')) return;
    reportError('error', event.error ?? event.message);
  });
  addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    reportError('rejection', event.reason);
  });
}
