import { useEffect, useState } from 'react';
import { useKeyedState } from './keyedState';
import { requestKey } from './request';
import { blobsIn, isStream, sameBlobs } from './requestBody';

/**
 * A text that changes when the request does, or `null` for a `null` URL. It is
 * `requestKey`, and the parts of a body that can't be read during render.
 */
export function useRequestIdentity(
  url: string | null,
  init: RequestInit,
): string | null {
  const key = url === null ? null : requestKey(url, init);
  const blobs = useSameBlobs(key, init.body);
  const stream = useKeptStream(isStream(init.body) ? init.body : undefined);
  const parts = stream ? [stream] : blobs;
  return key === null ? null : key + parts.map(idOf).join();
}

/**
 * The body's blobs, or earlier ones with the same contents. An inline blob is
 * a new object on every render, and must not start a request each time.
 */
function useSameBlobs(key: string | null, body: unknown): Blob[] {
  const [known, update] = useKeyedState([key], () => blobsIn(body));

  // `key` has each blob's size, so this reads only blobs of the same size.
  useEffect(() => {
    if (key === null || known.length === 0) return;
    const blobs = blobsIn(body);
    void sameBlobs(known, blobs).then((same) => {
      if (!same) update((current) => (current === known ? blobs : current));
    });
  }, [key, body, known, update]);

  return known;
}

interface Streams {
  kept?: object;
  /** A new stream, seen in one render so far. */
  candidate?: object;
  inline?: boolean;
}

/**
 * Reading a stream uses it up, so streams compare by identity. To tell a new
 * stream from an inline one, render again: an inline one changes again.
 */
function useKeptStream(stream: object | undefined): object | undefined {
  const [{ kept, candidate, inline }, set] = useState<Streams>({
    kept: stream,
  });
  if (candidate) {
    set(stream === candidate ? { kept: stream } : { kept, inline: true });
  } else if (!stream) {
    if (kept || inline) set({});
  } else if (stream !== kept && !inline) {
    set({ kept, candidate: stream });
  }
  return stream && kept;
}

const ids = new WeakMap<object, number>();
let lastId = 0;

function idOf(part: object): number | undefined {
  if (!ids.has(part)) ids.set(part, ++lastId);
  return ids.get(part);
}
