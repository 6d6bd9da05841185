import { test as base, expect } from '@playwright/test';

const LOOPBACK = /^(127\.0\.0\.1|localhost|\[::1\]|[\w.-]+\.test)$/;

/**
 * The test that every spec builds on. The browser is launched unable to resolve anything but
 * loopback (see BROWSER_ARGS); this also fails the test if a page so much as asks.
 */
export const test = base.extend({
  context: async ({ context }, use) => {
    const foreign = [];
    const check = (address) => {
      const { protocol, hostname } = new URL(address);
      if (/^(http|ws)s?:$/.test(protocol) && !LOOPBACK.test(hostname)) foreign.push(address);
    };
    context.on('request', (request) => check(request.url()));
    context.on('page', (page) => page.on('websocket', (socket) => check(socket.url())));
    await use(context);
    expect(foreign, 'requests to other hosts').toEqual([]);
  },
});

export { expect };
