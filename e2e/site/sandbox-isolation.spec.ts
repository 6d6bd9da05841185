import { createServer } from 'node:http';
import { app, expect, test as base } from '../support/scratch-recipe';

/** Another loopback server, which reader code must never reach. */
const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  outside: async ({}, use) => {
    const requests = [];
    const server = createServer((request, response) => {
      requests.push(request.url);
      response.end('reached');
    });
    server.on('upgrade', (request, socket) => {
      requests.push(request.url);
      socket.destroy();
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    await use(`http://127.0.0.1:${server.address().port}`);
    server.closeAllConnections();
    server.close();
    expect(requests).toEqual([]);
  },
});

test('shared code can’t reach the page, its storage or the network', async ({
  page,
  run,
  outside,
}) => {
  await page.addInitScript(() => window === top && localStorage.setItem('private', 'secret'));
  const recipe = await run(`
    const url = '${outside}';
    const loads = (tag, fields) => new Promise((onload, onerror) =>
      document.body.append(Object.assign(document.createElement(tag), { ...fields, onload, onerror })));
    const attempts = {
      page: () => parent.document.title,
      pageStorage: () => parent.localStorage.length,
      ownStorage: () => localStorage.getItem('private').length,
      cookie: () => document.cookie,
      database: () => indexedDB.open('x'),
      navigate: () => { top.location = url; },
      popUp: () => window.open(url).closed,
      fetch: () => fetch(url, { mode: 'no-cors' }),
      xhr: () => { const x = new XMLHttpRequest(); x.open('GET', url, false); x.send(); },
      image: () => loads('img', { src: url }),
      script: () => loads('script', { src: url }),
      styles: () => loads('link', { rel: 'stylesheet', href: url }),
      module: () => eval('import("' + url + '")'),
      worker: () => new Promise((resolve, reject) => {
        const code = 'fetch("' + url + '", {mode: "no-cors"}).then(() => postMessage(1), () => postMessage(0))';
        const worker = new Worker(URL.createObjectURL(new Blob([code])));
        worker.onmessage = ({ data }) => (data ? resolve() : reject());
        worker.onerror = reject;
      }),
      peer: () => new RTCPeerConnection(),
    };
    navigator.sendBeacon(url, 'x');
    Promise.allSettled(Object.values(attempts).map(async (attempt) => attempt())).then((results) => {
      const worked = Object.keys(attempts).filter((_, i) => results[i].status === 'fulfilled');
      document.body.append('Worked: [' + worked + '] of ' + results.length);
    });
    export default () => null;`);
  await expect(recipe.demo.locator('body')).toContainText('Worked: [] of 15');
  expect(page.context().pages()).toHaveLength(1);
  expect(page.url()).toContain('/recipes/');
});

test('shared code can’t send its own frame elsewhere', async ({ run, outside }) => {
  const recipe = await run(app(`setTimeout(() => { location.href = '${outside}'; });`));
  await expect(recipe.alert).toContainText('tried to leave');
});

test('links and forms stay in the demo', async ({ run, outside }) => {
  const recipe = await run(
    app('', `<form action="${outside}"><a href="${outside}">Link</a><button>Send</button></form>`),
  );
  await recipe.demo.getByText('Link').click();
  await recipe.demo.getByText('Send').click();
  await expect(await recipe.logs()).toHaveText([/would now go to/, /would now submit/]);
});

test('a loop of alerts ends after three', async ({ page, run }) => {
  const shown = [];
  page.on('dialog', (dialog) => {
    shown.push(dialog.message());
    return dialog.dismiss();
  });
  // Not from a click: Playwright would wait for the removed frame to acknowledge it.
  const recipe = await run(app('for (let i = 1; ; i++) alert(i);'));
  await expect(recipe.alert).toContainText('more than 3 dialogs');
  expect(shown).toEqual(['1', '2', '3']);
});

test('forged and huge messages change nothing', async ({ page, run }) => {
  const recipe = await run(`
    const forged = { type: 'problem', problem: { kind: 'error', message: 'forged' } };
    parent.postMessage(forged, '*');
    parent.postMessage(JSON.stringify(forged), '*');
    // As a new frame asks for its scripts and port.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => console.log('answered');
    parent.postMessage(null, '*', [port2]);
    // The frame's own port can be had, through the event of the page's next ping.
    const { get } = Object.getOwnPropertyDescriptor(MessageEvent.prototype, 'data');
    Object.defineProperty(MessageEvent.prototype, 'data', { configurable: true, get() {
      Object.defineProperty(MessageEvent.prototype, 'data', { get });
      const post = (message) => this.target.postMessage(JSON.stringify(message));
      this.target.postMessage(forged);
      post({ type: 'problem', problem: { kind: 'error', message: { html: 1 } } });
      post({ type: 'console', level: 'log', values: [{ kind: 'text', text: 'x'.repeat(2e7) }] });
      post({ type: 'storage', area: 'local', key: 'big', value: 'x'.repeat(1e6) });
      post({ type: 'console', level: 'log', values: [{ kind: 'text', text: '<img src=x> is text' }] });
      return get.call(this);
    } });
    export default () => <p>Alive</p>;`);
  await expect(await recipe.logs()).toHaveText(['<img src=x> is text']);
  await expect(recipe.alert).toHaveCount(0);
  expect(await page.evaluate(() => JSON.stringify(localStorage).length)).toBeLessThan(10_000);
});
