import type { Page } from '@playwright/test';
import { buildSync } from 'esbuild';

let library: string | undefined;

/**
 * Stops the clock in every frame that this page starts. Playwright's own clock would stop the
 * page's too, and with it the editor and the watchdog.
 */
export async function freezeFrameClocks(page: Page, now: number) {
  library ??= buildSync({
    stdin: {
      contents: "export { install } from '@sinonjs/fake-timers'",
      resolveDir: process.cwd(),
    },
    bundle: true,
    minify: true,
    write: false,
    globalName: 'timers',
    external: ['util', 'timers', 'timers/promises'],
  }).outputFiles[0]!.text;

  const toFake = [
    ...['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date', 'performance'],
    ...['requestAnimationFrame', 'cancelAnimationFrame'],
  ];
  const script = `(() => {
    ${library}
    window.frozenClock = timers.install(${JSON.stringify({ now, toFake })});
  })();`;
  await page.evaluate(addToFrames, script);
}

/** Frames that start from now on get the real clock again, as they do after a page load. */
export async function thawFrameClocks(page: Page) {
  await page.evaluate(addToFrames, '');
}

/**
 * Runs in the page, and writes the script into each new frame's HTML. An init script can reach a
 * sandboxed frame late, after the demo has started on the real clock.
 */
function addToFrames(script: string) {
  Object.defineProperty(HTMLIFrameElement.prototype, 'srcdoc', {
    get() {
      return this.getAttribute('srcdoc') ?? '';
    },
    set(html) {
      this.setAttribute('srcdoc', `${html}<script>${script}</script>`);
    },
  });
}

/** Runs in the frame. Between timers it lets React render and run effects, as real time would. */
export async function advanceClock(_element: Element, ms: number) {
  const clock = window.frozenClock;
  if (!clock) throw new Error('Call recipe.freezeTime() before recipe.advance().');
  const { port1, port2 } = new MessageChannel();
  const settle = async () => {
    for (let turn = 0; turn < 6; turn++) {
      await new Promise((resolve) => {
        port1.onmessage = resolve;
        port2.postMessage(null);
      });
    }
  };

  let arrived = false;
  await settle();
  clock.setTimeout(() => (arrived = true), ms);
  while (!arrived) {
    clock.next();
    await settle();
  }
  // Timers that were set on the way, and fall due at this very moment.
  clock.tick(0);
  await settle();
  port1.close();
}
