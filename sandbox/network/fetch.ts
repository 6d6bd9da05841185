import { localPath, resolve, shortUrl, unreachable } from './address';
import { after } from './after';
import { latencyFor, type NetworkContext } from './context';
import { createReorderer } from './reorder';
import { toResponse } from './response';
import { problem, type Reply } from './server/http';

/** The body as text. Form fields become JSON, so that the server has one format to read. */
async function readBody(request: Request): Promise<string> {
  if (!/form-data|urlencoded/.test(request.headers.get('Content-Type') ?? '')) {
    return request.text();
  }
  return JSON.stringify(Object.fromEntries(await request.formData()));
}

export function createFetch(
  network: NetworkContext,
  real: typeof fetch,
  passThrough: boolean,
): typeof fetch {
  const { server, settings } = network;
  const hold = createReorderer();

  function exchange(request: Request, body: string | Promise<string>): Promise<Response> {
    const { method, headers, signal } = request;
    const url = new URL(request.url);
    const path = localPath(url);
    const row = network.log(method, shortUrl(url), 'pending');
    const mayFail = settings.failNext;

    function answer(text: string): Reply {
      row.add('sent', text);
      // Used up on arrival, so that a request that StrictMode aborts doesn't swallow the failure.
      if (mayFail && settings.failNext) {
        settings.failNext = false;
        network.report({ type: 'failure-used' });
        return problem(500, 'The server failed, as you asked.');
      }
      return server.answer({ method, path, query: url.searchParams, headers, text });
    }

    return new Promise((fulfil, reject) => {
      const cancels: (() => void)[] = [];
      const cleanUp = (): void => {
        cancels.forEach((cancel) => cancel());
        signal.removeEventListener('abort', abort);
        network.requests.delete(cut);
      };
      const abort = (): void => {
        cleanUp();
        row.end('aborted');
        reject(signal.reason);
      };
      const fail = (message: string): void => {
        cleanUp();
        row.add('note', message);
        row.end('failed');
        reject(new TypeError(message));
      };
      const cut = (): void => fail('Failed to fetch: the demo network is offline.');
      const deliver = ([reply]: [Reply, void]): void => {
        if (!network.requests.has(cut)) return;
        cleanUp();
        row.add('received', reply.text);
        row.end(reply.status);
        fulfil(toResponse(reply, request));
      };

      if (signal.aborted) return abort();
      signal.addEventListener('abort', abort);
      if (!path.startsWith('/api/')) {
        cancels.push(after(0, () => fail(unreachable(url, server.paths))));
      } else if (settings.offline) {
        cancels.push(after(0, cut));
      } else {
        network.requests.add(cut);
        const latency = latencyFor(network, url);
        const arrival = new Promise<void>((done) => cancels.push(after(latency, done)));
        const turn = settings.outOfOrder
          ? new Promise<void>((done) => cancels.push(hold(latency, done)))
          : arrival;
        const reply = Promise.all([body, arrival]).then(([text]) => answer(text));
        Promise.all([reply, turn]).then(deliver, (error: unknown) => fail(String(error)));
      }
    });
  }

  return async (input, init) => {
    const address = input instanceof Request ? input.url : input;
    const url = resolve(address);
    if (!url) throw new TypeError(`Failed to fetch: "${address}" is not a URL.`);
    const inMemory = url.protocol === 'data:' || url.protocol === 'blob:';
    if (inMemory || (passThrough && !server.has(localPath(url)))) return real(input, init);

    const request = new Request(input instanceof Request ? input : url, init);
    // Reading a body takes real time, which a fake clock would run ahead of. Text needs no reading.
    const plain = init?.body ?? (input instanceof Request ? null : '');
    const isForm = request.headers.get('Content-Type')?.includes('urlencoded');
    return exchange(request, typeof plain === 'string' && !isForm ? plain : readBody(request));
  };
}
