import { test as base, expect, type Request } from '@playwright/test';

const LOOPBACK = /^(127\.0\.0\.1|localhost|\[::1\]|[\w.-]+\.test)$/;

/**
 * The test that every spec builds on. The browser is launched unable to resolve anything but
 * loopback (see BROWSER_ARGS); this also fails the test if a page so much as asks.
 */
export const test = base.extend<{ loopbackOnly: void }>({
  loopbackOnly: [
    async ({ context }, use) => {
      const foreign: string[] = [];
      const check = (request: Request) => {
        const { protocol, hostname, href } = new URL(request.url());
        if (/^https?:$/.test(protocol) && !LOOPBACK.test(hostname)) foreign.push(href);
      };
      context.on('request', check);
      await use();
      context.off('request', check);
      expect(foreign, 'requests to other hosts').toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };
