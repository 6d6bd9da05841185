import type { Theme } from '../protocol';

/**
 * Asks the page for its scripts and port, runs the scripts, then forbids any more inline script.
 * Nested frames inherit that ban, so reader code can't get at a fresh, unguarded window.
 */
const BOOT = `addEventListener('load', () => {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = async ({ data, ports: [port] }) => {
    port1.close();
    const scripts = await Promise.all(data.map((blob) => blob.text()));
    const add = (tag, fields) => document.head.appendChild(Object.assign(document.createElement(tag), fields));
    self.__hookbook = { port, packages: {} };
    for (const text of scripts) add('script', { text }).remove();
    delete self.__hookbook;
    add('meta', { httpEquiv: 'Content-Security-Policy', content: "script-src 'unsafe-eval'; worker-src blob:" });
    port.start();
  };
  parent.postMessage(null, '*', [port2]);
}, { once: true });`;

/**
 * The frame's HTML. Its policy lets nothing be fetched, unless `online` opens http(s) and ws(s).
 * A frame is transparent only if its colour scheme is the page's.
 */
export function frameDocument(online: boolean, theme: Theme): string {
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
  return `<!doctype html><html lang="en"><meta http-equiv="Content-Security-Policy" content="${policy}"><meta http-equiv="x-dns-prefetch-control" content="off"><meta name="color-scheme" content="${theme}"><title>Demo</title><script>${BOOT}</script><body><div id="root"></div>`;
}
