import { backoff } from './backoff';

export interface RequestOptions<T> extends RequestInit {
  /** Turns a successful response into data. Throw to reject it. @defaultValue reads JSON */
  parse?: (response: Response) => T | Promise<T>;
  /** How many times to try again after a network failure, 408, 429 or 5xx. @defaultValue 0 */
  retries?: number;
  /** The longest wait before the first retry. It doubles each time. @defaultValue 1000 */
  retryDelay?: number;
}

export interface FetchError extends Error {
  /** The HTTP status, when the server answered outside 200 to 299. */
  status?: number;
  /** That answer's body: parsed if it is JSON, otherwise text. */
  body?: unknown;
}

/** Fetches and parses `url`, with retries. Rejects unless the status is 2xx. */
export async function request<T>(
  url: string,
  options: RequestOptions<T>,
  signal: AbortSignal,
): Promise<T> {
  const {
    parse = readJson<T>,
    retries = 0,
    retryDelay = 1000,
    ...init
  } = options;
  init.signal = init.signal ? either(signal, init.signal) : signal;

  for (let failures = 0; ; failures++) {
    try {
      const response = await fetch(url, init);
      if (!response.ok) throw await httpError(url, response);
      return await parse(response);
    } catch (error) {
      if (!(failures < retries && mayPass(error))) throw error;
      await wait(backoff(failures, retryDelay), init.signal);
    }
  }
}

/** Describes a request as text, so that inline options compare by content. */
export function requestKey<T>(url: string, options: RequestOptions<T>): string {
  const { method = 'GET', headers = {}, body, credentials } = options;
  const isForm = body instanceof URLSearchParams || body instanceof FormData;
  return JSON.stringify([
    url,
    method.toUpperCase(),
    // Not `new Headers()`: it throws on a bad name, and this runs in render.
    Symbol.iterator in headers ? [...headers] : Object.entries(headers),
    isForm ? [...body] : body,
    credentials,
  ]);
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
function mayPass(error: unknown): boolean {
  const { name, status = 0 } = Object(error) as FetchError;
  // fetch reports every network failure as a TypeError.
  return name === 'TypeError' || status >= 500 || [408, 429].includes(status);
}

/** A signal that aborts with the first of two. */
function either(a: AbortSignal, b: AbortSignal): AbortSignal {
  // Safari has had this only since 17.4.
  if (typeof AbortSignal.any === 'function') return AbortSignal.any([a, b]);
  const controller = new AbortController();
  const { signal } = controller;
  for (const source of [a, b]) {
    const abort = (): void => controller.abort(source.reason);
    if (source.aborted) abort();
    else source.addEventListener('abort', abort, { signal });
  }
  return signal;
}

function wait(delay: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const timer = setTimeout(() => {
      signal.removeEventListener('abort', cancel);
      resolve();
    }, delay);
    function cancel(): void {
      clearTimeout(timer);
      reject(signal.reason);
    }
    signal.addEventListener('abort', cancel, { once: true });
  });
}
