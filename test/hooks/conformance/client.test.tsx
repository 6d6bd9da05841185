import { act, render } from '@testing-library/react';
import { Fragment, StrictMode, useEffect } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { installBrowser, type Browser } from './browser';
import { cases } from './cases';
import type { Entry, Resource } from './entry';
import { functionsIn, Probe, show, type Report } from './probe';

const serverHtml = new Map<string, string>();
let complaints: unknown[];
let browser: Browser;
let mounts = 0;

// The server gets its own copy of the hooks, loaded and rendered with the browser's globals hidden.
beforeAll(async () => {
  const hidden = ['window', 'document', 'navigator', 'localStorage', 'sessionStorage'];
  for (const name of hidden) vi.stubGlobal(name, undefined);
  vi.resetModules();
  for (const [name, entry] of Object.entries((await import('./cases')).cases)) {
    const probe = <Probe entry={entry} id="server" n={0} report={{ effects: [] }} />;
    serverHtml.set(name, renderToString(probe));
  }
  vi.unstubAllGlobals();
}, 60_000);

function freshBrowser() {
  vi.useRealTimers();
  vi.restoreAllMocks();
  browser = installBrowser();
  for (const level of ['error', 'warn'] as const) {
    vi.spyOn(console, level).mockImplementation((...args) => complaints.push(args));
  }
}

beforeEach(() => {
  complaints = [];
});

afterEach(() => expect(complaints).toEqual([]));

/** Does something, then lets promises and zero-delay timers run. */
async function step(action: () => unknown, ms = 0) {
  await act(async () => void action());
  await act(() => vi.advanceTimersByTimeAsync(ms));
}

async function mount(entry: Entry, { strict = false, html = '' } = {}) {
  freshBrowser();
  const Mode = strict ? StrictMode : Fragment;
  const report: Report = { effects: [] };
  const id = `mount-${++mounts}`;
  const tree = (n: number) => (
    <Mode>
      <Probe entry={entry} id={id} n={n} report={report} />
    </Mode>
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = html;
  const onRecoverableError = (error: unknown) => complaints.push(error);
  const view = render(tree(0), { container, hydrate: html !== '', onRecoverableError });
  await step(() => {});

  // A life in which every kind of work gets started, finished, replaced and interrupted.
  const exercise = () => step(() => entry.exercise?.(report.result));
  const life = [
    () => step(() => view.rerender(tree(0))),
    () => step(browser.answer),
    exercise,
    () => step(() => view.rerender(tree(1))),
    () => step(browser.fail),
    () => step(() => {}, 2000),
    () => step(browser.answer),
  ];
  return { report, life, container, unmount: () => step(view.unmount) };
}

/** The committed result at the start, and after each event of a whole life. */
async function live(entry: Entry, strict = false) {
  const { report, life, unmount } = await mount(entry, { strict });
  const observe = () => ({ data: show(report.result), functions: functionsIn(report.result) });
  const moments = [observe()];
  for (const event of life) {
    await event();
    moments.push(observe());
  }
  const effects = [...report.effects];
  await unmount();
  return { moments, effects };
}

/** Unmounts at each moment of a life in turn. */
async function findLeaks(entry: Entry) {
  const seen = new Set<Resource>();
  const left = new Set<Resource>();
  for (let length = 0, done = false; !done; length++) {
    const { life, unmount } = await mount(entry, { strict: true });
    for (const event of life.slice(0, length)) await event();
    for (const kind of browser.held()) seen.add(kind);
    await unmount();
    for (const kind of browser.held()) left.add(kind);
    done = length === life.length;
  }
  return { seen: [...seen], left: [...left] };
}

describe.each(Object.entries(cases))('%s', (name, entry) => {
  it('hydrates with no warning, then shows what the browser knows', async () => {
    const hydrated = await mount(entry, { html: serverHtml.get(name) });
    const text = hydrated.container.textContent;
    expect(complaints).toEqual([]);
    await hydrated.unmount();
    expect(text).toBe((await mount(entry)).container.textContent);
  });

  it('gives the same results in StrictMode', async () => {
    const plain = await live(entry);
    const strict = await live(entry, true);
    expect(plain.effects).toEqual(['setup']);
    expect(strict.effects).toEqual(['setup', 'cleanup', 'setup']);
    expect(strict.moments.map(({ data }) => data)).toEqual(plain.moments.map(({ data }) => data));
  });

  it('keeps the identity of its actions', async () => {
    const { moments } = await live(entry);
    const first = new Map(moments[0].functions);
    const changed = moments
      .flatMap(({ functions }) => functions)
      .filter(([path, action]) => action !== first.get(path))
      .map(([path]) => path);
    expect([...new Set(changed)]).toEqual(entry.notActions ?? []);
  });

  it('leaves nothing behind, whenever it unmounts', async () => {
    const { seen, left } = await findLeaks(entry);
    expect(seen).toEqual(expect.arrayContaining(entry.holds ?? []));
    expect(left).toEqual([]);
  });
});

describe('the suite itself', () => {
  it.each<[Resource, () => unknown]>([
    ['timer', () => setInterval(() => {}, 100)],
    ['listener', () => window.addEventListener('blur', () => {}, { once: true })],
    ['listener', () => document.addEventListener('blur', () => {}, { once: true })],
    ['observer', () => new ResizeObserver(() => {}).observe(document.body)],
    ['socket', () => new WebSocket('ws://127.0.0.1/')],
    ['request', () => fetch('/').catch(() => {})],
  ])('notices a leaked %s', async (kind, leak) => {
    const { left } = await findLeaks({ use: () => useEffect(() => void leak(), []) });
    expect(left).toEqual([kind]);
  });

  it('notices a hydration mismatch', async () => {
    const html = '<div data-probe="true">{"result":"0"}</div>';
    await mount({ use: () => localStorage.getItem('stored') }, { html });
    expect(complaints.splice(0).join()).toMatch(/hydrat/i);
  });
});
