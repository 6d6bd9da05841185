import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { ensureBrowser, type Machine } from './ensure-browser';

const SHELL = 'chromium-headless-shell';

beforeEach(() => {
  vi.spyOn(console, 'log').mockImplementation(() => {});
  vi.spyOn(console, 'error').mockImplementation(() => {});
});
afterEach(() => vi.restoreAllMocks());

/** A machine that has the browser `has`, and on which only `offers` can be installed. */
function ensureOn(has: string | undefined, offers: string[], { fastest, ...rest } = {}) {
  const tried: string[] = [];
  const run: Machine['run'] = (command) => {
    if (command.includes('update')) return;
    const name = command[0] === 'apt-get' ? command.at(-1)! : 'download';
    tried.push(name);
    if (!offers.includes(name)) throw new Error('Not available.');
    has = name;
  };
  const found = ensureBrowser(
    { fastest },
    { find: () => has, run, chosen: false, canUseApt: true, ...rest },
  );
  return { found, tried };
}

it('installs nothing when it finds any browser', () => {
  expect(ensureOn('chromium', [SHELL])).toEqual({ found: 'chromium', tried: [] });
});

const fastest = true;

it('installs no faster browser when this one is chosen, the best, or all that can be had', () => {
  expect(ensureOn('mine', [SHELL], { fastest, chosen: true })).toEqual({
    found: 'mine',
    tried: [],
  });
  expect(ensureOn(SHELL, [SHELL], { fastest })).toEqual({ found: SHELL, tried: [] });
  expect(ensureOn('chrome', [], { fastest, canUseApt: false })).toEqual({
    found: 'chrome',
    tried: [],
  });
});

it('adds the headless shell beside a full browser on request, and manages without it', () => {
  expect(ensureOn('chromium', [SHELL], { fastest }).found).toBe(SHELL);
  expect(ensureOn('chromium', [], { fastest })).toEqual({ found: 'chromium', tried: [SHELL] });
});

it('tries each source in turn, then says what to install', () => {
  expect(ensureOn(undefined, ['chromium']).tried).toEqual([SHELL, 'download', 'chromium']);
  expect(ensureOn(undefined, ['download'], { canUseApt: false }).tried).toEqual(['download']);
  expect(() => ensureOn(undefined, [])).toThrow('set CHROME_PATH');
});
