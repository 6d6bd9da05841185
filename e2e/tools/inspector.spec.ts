import { expect, test } from '../support/scratch-recipe';

const ROOM = `import { createContext, memo, useContext, useDebugValue, useEffect, useMemo, useState } from 'react';
import { useCounter } from '@/hooks/useCounter';
const Theme = createContext('light');
function useRoom(id) {
  const [status] = useState('open');
  useDebugValue(id, (it) => 'Room ' + it);
  const options = { id };
  useEffect(() => () => console.log('left'), [options]);
  return status;
}
function Plain() { return null; }
const Still = memo(function Still() { return null; });
const Themed = memo(function Themed() { return useContext(Theme); });
function Total({ n }) { return useMemo(() => n * 2, [n]); }
export default function App() {
  const [count, setCount] = useState(0);
  useRoom(7);
  useCounter(3);
  return <Theme value={count ? 'dark' : 'light'}>
    <button onClick={() => setCount(count + 1)}>Add</button>
    <Plain /><Still /><Themed /><Total n={count} />
  </Theme>;
}`;

test('shows nested hooks, counts renders, and tells why each thing ran', async ({ page, run }) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  const recipe = await run(ROOM);
  const { inspector, demo } = recipe;
  expect(fetched.filter((url) => url.includes('inspector'))).toEqual([]);
  await inspector.open();

  await expect(inspector.hook('useRoom')).toHaveText('useRoom Room 7');
  await expect(inspector.hook('useRoom', 'useState')).toHaveText('useState status: "open"');
  await expect(inspector.hook('useCounter', 'useReducer')).toContainText('3');

  await inspector.clear();
  await demo.getByRole('button', { name: 'Add' }).click();
  await expect(inspector.entries()).toContainText([
    'App rendered state count: 0 → 1',
    'Plain rendered because its parent rendered',
    'Themed rendered context Theme: "light" → "dark"',
    'Total rendered prop n: 0 → 1',
    'Total useMemo recomputed dependency n: 0 → 1',
    'useRoom → useEffect cleanup dependency options: equal in content, new identity',
    'useRoom → useEffect setup dependency options: equal in content, new identity',
  ]);
  await expect(inspector.renders('Plain')).toHaveText('2 renders');
  await expect(inspector.renders('Still')).toHaveText('1 render');
  await expect(inspector.panel.getByRole('img', { name: /Chart of 7 events in 4/ })).toBeVisible();

  await inspector.entries().last().focus();
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Enter');
  await expect(recipe.editor).toBeFocused();
  await expect(recipe.root.locator('.cm-activeLine')).toContainText('function Total');

  // It goes on recording behind another tab, and has run nothing twice.
  const logs = await recipe.logs();
  await demo.getByRole('button', { name: 'Add' }).click();
  await expect(logs).toHaveText(['left', 'left']);
  await inspector.open();
  await expect(inspector.renders('App')).toHaveText('3 renders');
});

test('labels StrictMode’s extra runs, and counts them apart', async ({ run }) => {
  const recipe = await run(ROOM);
  const { inspector } = recipe;
  await inspector.open();
  await recipe.setStrictMode(true);
  await expect(inspector.entries(/^(App|Total)/)).toContainText([
    'App rendered on mount',
    'App rendered StrictMode’s extra run',
    'Total useMemo computed on mount',
    'Total useMemo computed StrictMode’s extra run',
    'useEffect setup on mount',
    'useEffect cleanup StrictMode’s extra run',
    'useEffect setup StrictMode’s extra run',
  ]);
  await expect(inspector.component('App')).toContainText('1 render + 1 StrictMode');
  await expect(inspector.hook('useRoom')).toHaveCount(1);
});

test('lists what an unmounted app leaves running, and not what it cleaned up', async ({ run }) => {
  const { inspector, demo } = await run(`import { useEffect } from 'react';
function start() {
  const interval = setInterval(() => {}, 5000);
  let frame; (function loop() { frame = requestAnimationFrame(loop); })();
  const listener = () => {}; addEventListener('resize', listener); addEventListener('resize', listener);
  const observer = new ResizeObserver(() => {}); observer.observe(document.body);
  const socket = new WebSocket('/ws/chat');
  return () => {
    clearInterval(interval); cancelAnimationFrame(frame); removeEventListener('resize', listener);
    observer.disconnect(); socket.close();
  };
}
export default function App() {
  useEffect(start, []);
  useEffect(() => { start(); }, []);
  useEffect(() => {
    const controller = new AbortController();
    document.addEventListener('keydown', () => {}, { signal: controller.signal });
    document.addEventListener('ping', () => {}, { once: true });
    document.dispatchEvent(new Event('ping'));
    document.querySelector('p').addEventListener('click', () => {});
    return () => controller.abort();
  }, []);
  return <p>Alive</p>;
}`);
  await inspector.open();
  await inspector.unmount();
  await expect(demo.getByText('Alive')).toBeHidden();
  await expect(inspector.leaks()).toHaveCount(5);
  for (const text of [
    'timer App.tsx:3 setInterval, 5000 ms',
    'animation frame App.tsx:4 requestAnimationFrame',
    'listener App.tsx:5 resize on window',
    'observer App.tsx:6 ResizeObserver on <body>',
    'socket App.tsx:7 WebSocket to /ws/chat',
  ]) {
    await expect(inspector.leaks(text)).toBeVisible();
  }
  await expect(inspector.entries('useEffect cleanup on unmount')).toHaveCount(2);

  await inspector.mount();
  await expect(demo.getByText('Alive')).toBeVisible();
  await inspector.unmount();
  await expect(inspector.leaks('setInterval')).toContainText('timer × 2');
});

test('follows classes, Suspense and an app that mounts itself', async ({ run }) => {
  const { inspector, demo } = await run(`import React, { Suspense, use, useState } from 'react';
import { createRoot } from 'react-dom/client';
let finish; const answer = new Promise((resolve) => (finish = resolve));
function Answer() { return <p>{use(answer)}</p>; }
function Clamp() { const [n, setN] = useState(9); if (n > 5) setN(5); return null; }
class Clicks extends React.Component {
  state = { n: 0 };
  componentDidMount() { this.timer = setInterval(() => {}, 5000); }
  componentWillUnmount() { clearInterval(this.timer); }
  render() { return <button onClick={() => { this.setState({ n: 1 }); finish('Done'); }}>Go</button>; }
}
createRoot(document.getElementById('root')).render(
  <><Clicks /><Clamp /><Suspense fallback="Wait"><Answer /></Suspense></>,
);`);
  await inspector.open();
  await expect(inspector.entries('Answer rendered and suspended').first()).toBeVisible();
  await expect(inspector.entries('Clamp rendered again, because it set state')).toHaveCount(1);
  await expect(inspector.hook('useState')).toHaveText('useState n: 5');
  await demo.getByRole('button', { name: 'Go' }).click();
  await expect(inspector.entries('Clicks rendered state n: 0 → 1')).toContainText('App.tsx:10');
  await expect(inspector.hook('this.state')).toContainText('{n: 1}');
  await expect(inspector.hook('use')).toHaveText('use "Done"');

  await inspector.unmount();
  await expect(inspector.entries('componentWillUnmount on unmount')).toContainText('App.tsx:9');
  await expect(inspector.panel.getByText('No leaks.')).toBeVisible();
  await inspector.mount();
  await expect(demo.getByText('Done')).toBeVisible();
});

test('keeps a bounded history of a demo that renders every frame', async ({ page, run }) => {
  await page.setViewportSize({ width: 360, height: 1600 });
  const recipe = await run(`import { useEffect, useState } from 'react';
function Cell() { return null; }
export default function App() {
  const [n, setN] = useState(0);
  useEffect(() => { const id = requestAnimationFrame(() => n < 30 && setN(n + 1)); return () => cancelAnimationFrame(id); });
  return Array.from({ length: 200 }, (_, key) => <Cell key={key} />);
}`);
  const { inspector } = recipe;
  await inspector.open();
  await expect(inspector.renders('App')).toHaveText('31 renders');
  await expect(inspector.entries()).toHaveCount(300);
  await expect(inspector.panel).toContainText('Older entries have been dropped.');
  await expect(inspector.panel).toContainText('And 51 more components.');
  expect(await inspector.panel.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);

  await inspector.panel.getByRole('switch', { name: 'Inspect' }).uncheck();
  await recipe.ready();
  const hooked = () => '__REACT_DEVTOOLS_GLOBAL_HOOK__' in window;
  expect(await recipe.demo.locator('html').evaluate(hooked)).toBe(false);
});
