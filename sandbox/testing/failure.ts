import { clip } from '../frame/inspect';
import { locate } from '../frame/locate';
import { FAILURE_LIMIT, TEXT_LIMIT, type Failure, type Place } from './events';

function findPlaces(stack: string): Place[] {
  const places = new Map<string, Place>();
  for (const frame of stack.split('\n')) {
    const { path, line } = locate({ stack: frame });
    if (path && line && !places.has(path)) places.set(path, { path, line });
  }
  return [...places.values()].slice(0, FAILURE_LIMIT);
}

/** Describes an error that has been through Vitest's `processError`. */
export function toFailure(error: Record<string, unknown>): Failure {
  const { name, stack, expected, actual } = error;
  // The advice that follows a timeout is about a configuration file, and the page has none.
  const text = String(error.message).replace(/\nIf this is a long-running [^]*/, '');
  const isPlain = !name || name === 'Error' || name === 'AssertionError';
  const compared =
    typeof expected === 'string' && typeof actual === 'string' && expected !== actual;
  return {
    message: clip(isPlain ? text : `${String(name)}: ${text}`, TEXT_LIMIT),
    ...(compared && { expected: clip(expected, TEXT_LIMIT), received: clip(actual, TEXT_LIMIT) }),
    places: findPlaces(String(stack)),
  };
}
