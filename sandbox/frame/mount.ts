import { createElement, StrictMode, type ComponentType } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Bundle } from '../project';
import { send } from './bridge';
import { reportError } from './errors';
import { createLoader } from './modules';
import { hasOwnRoot } from './packages';

/** Runs the entry file, and renders its default export into #root unless it mounts itself. */
export function mount(bundle: Bundle, strictMode: boolean): void {
  const App = createLoader(bundle)(bundle.entry).default;
  if (hasOwnRoot()) return;

  if (
    typeof App !== 'function' &&
    !(App instanceof Object && '$$typeof' in App && !('props' in App))
  ) {
    const fault =
      App === undefined
        ? 'has no default export'
        : 'default-exports something that is not a component';
    const message = `${bundle.entry} ${fault}. Write: export default function App() { … }`;
    return send({ type: 'problem', problem: { kind: 'export', message, path: bundle.entry } });
  }

  const app = createElement(App as ComponentType);
  const root = createRoot(document.getElementById('root') as HTMLElement, {
    onUncaughtError: (error, info) => reportError('render', error, info.componentStack),
  });
  flushSync(() => root.render(strictMode ? createElement(StrictMode, null, app) : app));
}

/** A frame that waits for the next edit spends the wait getting React's code compiled. */
export function warmUp(): void {
  const root = createRoot(document.createElement('div'));
  flushSync(() => root.render(createElement(() => createElement('button', { onClick() {} }, ''))));
  root.unmount();
}
