import { watchForStall } from './stall';

const RESTARTED = Symbol('restarted');

/** Downloads a file of this site. It fails if nothing arrives for a while, however long it takes. */
export async function fetchFile(url: string, onProgress?: () => void): Promise<Blob> {
  const request = new AbortController();
  const watch = watchForStall(
    (error) => request.abort(error),
    () => request.abort(RESTARTED),
  );
  try {
    const response = await fetch(url, { signal: request.signal });
    if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
    const reader = response.body.getReader();
    const parts: BlobPart[] = [];
    for (;;) {
      watch.progress();
      onProgress?.();
      const { done, value } = await reader.read();
      if (done) return new Blob(parts);
      parts.push(value);
    }
  } catch (error) {
    // Not every browser rejects with the reason that was given.
    const cause: unknown = request.signal.reason ?? error;
    if (cause === RESTARTED) return fetchFile(url, onProgress);
    throw cause;
  } finally {
    watch.stop();
  }
}
