import { backoff } from './backoff';
import { describeBody, isStream } from './requestBody';
import { either, unlessExpired, wait, withinTime } from './signals';

export interface RequestOptions<T> extends RequestInit {
  /** Turns a successful response into data. Throw to reject it. @defaultValue reads JSON */
  parse?: (response: Response) => T | Promise<T>;
  /** How many times to try again after a network failure, 408, 429 or 5xx. @defaultValue 0 */
  retries?: number;
  /** The longest wait before the first retry. It doubles each time. @defaultValue 1000 */
  retryDelay?: number;
  /** Fails a request that takes longer than this, retries included. @defaultValue null */
  timeout?: number | null;
}

export interface FetchError extends Error {
  /** The HTTP status, when the server answered outside 200 to 299. */
  status?: number;
  /** That answer's body: parsed if it is JSON, otherwise text. */
  body?: unknown;
}

/** Fetches and parses `url`, with retries. Rejects unless the status is 2xx. */
export function request<T>(
  url: string,
  options: RequestOptions<T>,
  signal: AbortSignal,
): Promise<T> {
  const { timeout = null, ...rest } = options;
  const both = either(signal, unlessExpired(options.signal));
  return timeout === null
    ? keepTrying(url, rest, both)
    : withinTime(timeout, both, (signal) => keepTrying(url, rest, signal));
}

async function keepTrying<T>(
  url: string,
  options: RequestOptions<T>,
  signal: AbortSignal,
): Promise<T> {
  const { parse, retries = 0, retryDelay = 1000, ...init } = options;

  for (let failures = 0; ; failures++) {
    // A stream can be sent only once.
    const mayRetry = failures < retries && !isStream(init.body);
    let copy: Response | undefined;
    try {
      const response = await fetch(url, { ...init, signal });
      if (!response.ok) throw await httpError(url, response);
      // A test's stand-in for a response often has no `clone`.
      if (parse && mayRetry) copy = response.clone?.();
      return await (parse ?? readJson<T>)(response);
    } catch (error) {
      if (!mayRetry || !(await mayPass(error, copy))) throw error;
      await wait(backoff(failures, retryDelay), signal);
    }
  }
}

/** Ends the URL in a request's key, so that the cache can find it by URL. */
export const AFTER_URL = '\0request';

/** Describes a request as text, so that inline options compare by content. */
export function requestKey(url: string, init: RequestInit): string {
  const { method = 'GET', headers = {}, body, credentials } = init;
  const rest = JSON.stringify([
    method.toUpperCase(),
    // Not `new Headers()`: it throws on a bad name, and this runs in render.
    Symbol.iterator in headers ? [...headers] : Object.entries(headers),
    describeBody(body),
    credentials,
  ]);
  return url + AFTER_URL + rest;
}

/** Reads a JSON body. An empty one, as in a 204, gives `undefined`. */
export async function readJson<T>(response: Response): Promise<T> {
  const text = await response.text();
  try {
    return text === '' ? (undefined as T) : JSON.parse(text);
  } catch (cause) {
    const start = text.slice(0, 40);
    throw new Error(`The response is not JSON. It starts: ${start}`, { cause });
  }
}

async function httpError(url: string, response: Response): Promise<FetchError> {
  const { status, statusText } = response;
  const text = await response.text().catch(() => '');
  const error = new Error(`${url} answered ${status} ${statusText}`.trim());
  try {
    return Object.assign(error, { status, body: JSON.parse(text) });
  } catch {
    return Object.assign(error, { status, body: text });
  }
}

/** Whether the same request could succeed later. A 404 will be a 404 again. */
async function mayPass(error: unknown, copy?: Response): Promise<boolean> {
  const { name, status = 0 } = Object(error) as FetchError;
  if (name !== 'TypeError') return status >= 500 || [408, 429].includes(status);
  // fetch reports every network failure as a TypeError, but so does a mistake
  // in `parse`. If a copy of the body arrives whole, the network is not at fault.
  try {
    await copy?.arrayBuffer();
    return !copy;
  } catch {
    return true;
  }
}
