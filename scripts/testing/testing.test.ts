import { chmodSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { findBrowser } from './find-browser';
import { findPage } from './find-page';
import { runChains, type Step } from './steps';
import { tempFolder } from './temp-folder';

describe('findPage', () => {
  const project = () =>
    tempFolder({
      'content/hooks/use-async/page.mdx': '',
      'content/hooks/use-async-callback/page.mdx': '',
      'content/guides/testing/page.mdx': '',
      'content/patterns/testing/page.mdx': '',
      'hooks/useAsync.test.ts': '',
      'hooks/useAsyncCallback.test.ts': '',
      'test/hooks/useAsync.server.test.ts': '',
      'e2e/hooks/use-async.spec.ts': '',
    });

  it.each(['use-async', 'hooks/use-async', '/hooks/use-async/'])('finds %s alone', (name) => {
    expect(findPage(project(), name)).toEqual({
      page: 'hooks/use-async',
      unit: ['hooks/useAsync.test.ts', 'test/hooks/useAsync.server.test.ts'],
      spec: 'e2e/hooks/use-async.spec.ts',
    });
  });

  it('explains an unknown or ambiguous name', () => {
    expect(() => findPage(project(), 'callback')).toThrow('Did you mean hooks/use-async-callback?');
    expect(() => findPage(project(), 'testing')).toThrow('Name the section.');
  });
});

// The stand-in browsers are shell scripts.
it.skipIf(process.platform === 'win32')('tries CHROME_PATH, PATH, then Playwright', () => {
  const root = tempFolder({
    'stub/chromium': '#!/bin/sh\nexit 1',
    'bin/google-chrome': '#!/bin/sh\nexit 0',
    'last/chromium-headless-shell': '#!/bin/sh\nexit 0',
    chosen: '',
    own: '',
  });
  const at = (file: string) => path.join(root, file);
  for (const file of ['stub/chromium', 'bin/google-chrome', 'last/chromium-headless-shell'])
    chmodSync(at(file), 0o755);
  const PATH = `${at('stub')}:${at('bin')}`;

  expect(findBrowser(at('own'), { PATH, CHROME_PATH: at('chosen') })).toBe(at('chosen'));
  expect(findBrowser(at('own'), { PATH })).toBe(at('bin/google-chrome'));
  expect(findBrowser(at('own'), { PATH: `${PATH}:${at('last')}` })).toContain('headless-shell');
  expect(findBrowser(at('own'), { PATH: at('stub') })).toBe(at('own'));
  expect(findBrowser(at('absent'), {})).toBeUndefined();
  expect(() => findBrowser(at('own'), { CHROME_PATH: at('bin') })).toThrow('no such file');
});

it('ends only the chain of a failed step, and shows only that output', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const step = (name: string, code: number): Step => ({
    name,
    command: [process.execPath, '-e', `console.log('${name} says'); process.exitCode = ${code}`],
  });

  const failed = await runChains([[step('bad', 1), step('skipped', 0)], [step('good', 0)]], 1);
  expect(failed).toEqual(['bad']);
  expect(log.mock.calls.join('\n')).toMatch(
    /^bad says\s+FAILED bad +[\d.]+ s\nok +good +[\d.]+ s$/,
  );
});
