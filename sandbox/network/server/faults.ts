import { parseLoosely } from './fields';
import { json, problem, wholeNumber, type Routes } from './http';

/** Endpoints for seeing how a client copes. */
export function faultRoutes(): Routes {
  let attempts = 0;
  return {
    '* /api/status/:id': (_, status) =>
      /^[2-5]\d\d$/.test(status)
        ? problem(Number(status), `The server answered ${status}.`)
        : problem(400, `The status must be from 200 to 599, not "${status}".`),
    '* /api/flaky': ({ query }) => {
      const failures = wholeNumber(query, 'failures', 2, 0);
      if (++attempts <= failures) return problem(503, 'The server is busy. Try again.');
      const reply = json({ attempts });
      attempts = 0;
      return reply;
    },
    '* /api/not-json': () => ({
      status: 200,
      type: 'text/html',
      text: '<!doctype html><title>Down for maintenance</title>',
    }),
    '* /api/echo': ({ method, query, headers, text }) =>
      json({
        method,
        query: Object.fromEntries(query),
        headers: Object.fromEntries(headers),
        body: text ? parseLoosely(text) : null,
      }),
  };
}
