const REMEMBERED = 10_000;

export interface ReplayFilter {
  /** Returns a test for events that an earlier stream already delivered. */
  nextStream: (resuming: boolean) => (event: MessageEvent) => boolean;
}

/**
 * A new `EventSource` can't tell the server where the last one stopped, so the
 * server may start from the top. This recognises the events that come again.
 */
export function createReplayFilter(): ReplayFilter {
  const deliveredBy = new Map<string, symbol>();

  return {
    nextStream(resuming) {
      if (!resuming) deliveredBy.clear();
      const stream = Symbol();

      return ({ lastEventId, type, data }) => {
        if (!lastEventId) return false;
        // The id alone won't do: some servers count from 1 on each connection.
        const name = `${lastEventId}\n${type}\n${hash(data)}`;
        const first = deliveredBy.get(name);
        if (first) return first !== stream;
        deliveredBy.set(name, stream);
        if (deliveredBy.size > REMEMBERED) {
          const [oldest = ''] = deliveredBy.keys();
          deliveredBy.delete(oldest);
        }
        return false;
      };
    },
  };
}

/** A number to remember in place of a long text. */
function hash(text: string): number {
  let sum = 0;
  for (let i = 0; i < text.length; i++) {
    sum = (Math.imul(sum, 65_599) + text.charCodeAt(i)) | 0;
  }
  return sum;
}
