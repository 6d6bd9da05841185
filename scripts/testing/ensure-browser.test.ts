import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { ensureBrowser, type Machine } from './ensure-browser';

const SHELL = 'chromium-headless-shell';

beforeEach(() => {
  vi.spyOn(console, 'log').mockImplementation(() => {});
  vi.spyOn(console, 'error').mockImplementation(() => {});
});
afterEach(() => vi.restoreAllMocks());

/** A machine that has the browser `has`, and on which only `offers` can be installed. */
function ensureOn(has: string | undefined, offers: string[], rest: Partial<Machine> = {}) {
  const tried: string[] = [];
  const run: Machine['run'] = (command) => {
    if (command.includes('update')) return;
    const name = command[0] === 'apt-get' ? command.at(-1)! : 'download';
    tried.push(name);
    if (!offers.includes(name)) throw new Error('Not available.');
    has = name;
  };
  const found = ensureBrowser({ find: () => has, run, chosen: false, canUseApt: true, ...rest });
  return { found, tried };
}

it('installs nothing when the browser is chosen, the best, or all that can be had', () => {
  expect(ensureOn('mine', [SHELL], { chosen: true })).toEqual({ found: 'mine', tried: [] });
  expect(ensureOn(SHELL, [SHELL])).toEqual({ found: SHELL, tried: [] });
  expect(ensureOn('chrome', [], { canUseApt: false })).toEqual({ found: 'chrome', tried: [] });
});

it('adds the headless shell beside a full browser, and manages without it', () => {
  expect(ensureOn('chromium', [SHELL]).found).toBe(SHELL);
  expect(ensureOn('chromium', [])).toEqual({ found: 'chromium', tried: [SHELL] });
});

it('tries each source in turn, then says what to install', () => {
  expect(ensureOn(undefined, ['chromium']).tried).toEqual([SHELL, 'download', 'chromium']);
  expect(ensureOn(undefined, ['download'], { canUseApt: false }).tried).toEqual(['download']);
  expect(() => ensureOn(undefined, [])).toThrow('set CHROME_PATH');
});
