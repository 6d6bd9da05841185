const PATIENCE = 5000;

/**
 * A server says that a stream is finished by answering 204 when the browser
 * reconnects. `EventSource` reports that exactly as it reports a 502, so this
 * repeats the request with `fetch`, which shows the status.
 *
 * `onAnswer` gets 0 if no status came. Returns a function to cancel.
 */
export function askForStatus(
  url: string,
  stream: { lastEventId: string; withCredentials: boolean },
  onAnswer: (status: number) => void,
): () => void {
  const controller = new AbortController();
  const timer = setTimeout(answer, PATIENCE, 0);

  function cancel(): void {
    clearTimeout(timer);
    // Only the status is wanted, and the body may be a stream with no end.
    controller.abort();
  }

  function answer(status: number): void {
    if (controller.signal.aborted) return;
    cancel();
    onAnswer(status);
  }

  fetch(url, {
    headers: {
      Accept: 'text/event-stream',
      ...(stream.lastEventId && { 'Last-Event-ID': stream.lastEventId }),
    },
    credentials: stream.withCredentials ? 'include' : 'same-origin',
    cache: 'no-store',
    signal: controller.signal,
  }).then(
    ({ status }) => answer(status),
    () => answer(0),
  );
  return cancel;
}
