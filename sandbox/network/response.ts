import type { Reply } from './server/http';

const statusTexts: Record<number, string> = {
  200: 'OK',
  201: 'Created',
  204: 'No Content',
  400: 'Bad Request',
  401: 'Unauthorized',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  406: 'Not Acceptable',
  422: 'Unprocessable Content',
  429: 'Too Many Requests',
  500: 'Internal Server Error',
  503: 'Service Unavailable',
};

/** Adds what only `fetch` can give a Response: its URL, and a body that an abort cuts off. */
function tie(response: Response, request: Request): Response {
  const clone = response.clone.bind(response);
  Object.defineProperties(response, {
    url: { value: request.url },
    clone: { value: () => tie(clone(), request) },
  });
  for (const name of ['arrayBuffer', 'blob', 'formData', 'json', 'text'] as const) {
    const read = response[name].bind(response);
    Object.defineProperty(response, name, {
      value: async () => {
        request.signal.throwIfAborted();
        const body: unknown = await read();
        request.signal.throwIfAborted();
        return body;
      },
    });
  }
  return response;
}

export function toResponse({ status, text, type }: Reply, request: Request): Response {
  const empty = request.method === 'HEAD' || [204, 205, 304].includes(status);
  const headers = { 'Content-Type': type };
  const init = { status, statusText: statusTexts[status], headers };
  return tie(new Response(empty ? null : text, init), request);
}
