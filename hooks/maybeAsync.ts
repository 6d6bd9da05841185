import { toError } from './toError';

export type MaybePromise<T> = T | PromiseLike<T>;

export function isPromise<T>(value: MaybePromise<T>): value is PromiseLike<T> {
  return typeof (value as PromiseLike<T> | undefined)?.then === 'function';
}

/** Like `await`, except that a plain value carries on at once. */
export function andThen<T, R>(
  value: MaybePromise<T>,
  next: (value: T) => MaybePromise<R>,
): MaybePromise<R> {
  return isPromise(value) ? value.then(next) : next(value);
}

/** Runs `work` and reports how it ended: at once, unless it is asynchronous. */
export function settle<T>(
  work: () => MaybePromise<T>,
  on: {
    pending?: () => void;
    value: (value: T) => void;
    error: (error: Error) => void;
  },
): void {
  let result;
  try {
    result = work();
  } catch (reason) {
    return on.error(toError(reason));
  }
  if (!isPromise(result)) return on.value(result);
  on.pending?.();
  result.then(on.value, (reason) => on.error(toError(reason)));
}
