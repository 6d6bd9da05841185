/**
 * Waits for the page's scripts and port, runs the scripts, then forbids any more inline script.
 * Nested frames inherit that ban, so reader code can't get at a fresh, unguarded window.
 */
const BOOT = `addEventListener('message', function boot(event) {
  if (event.source !== parent) return;
  removeEventListener('message', boot);
  const add = (tag, fields) => document.head.appendChild(Object.assign(document.createElement(tag), fields));
  self.__hookbook = { port: event.ports[0], packages: {} };
  for (const text of event.data) add('script', { text }).remove();
  delete self.__hookbook;
  add('meta', { httpEquiv: 'Content-Security-Policy', content: "script-src 'unsafe-eval'; worker-src blob:" });
  event.ports[0].start();
});`;

/** The frame's HTML. Its policy lets nothing be fetched, unless `online` opens http(s) and ws(s). */
export function frameDocument(online: boolean): string {
  const sources = online ? 'data: blob: http: https: ws: wss:' : 'data: blob:';
  const policy = [
    `default-src ${sources}`,
    `style-src 'unsafe-inline' ${sources}`,
    "script-src 'unsafe-inline' 'unsafe-eval'",
    'worker-src blob:',
    "frame-src 'none'",
    "object-src 'none'",
    "form-action 'none'",
    "base-uri 'none'",
  ].join('; ');
  return `<!doctype html><html lang="en"><meta http-equiv="Content-Security-Policy" content="${policy}"><meta http-equiv="x-dns-prefetch-control" content="off"><title>Demo</title><script>${BOOT}</script><body><div id="root"></div>`;
}
