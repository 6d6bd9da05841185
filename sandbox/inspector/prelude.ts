import { packages, receive } from '../frame/bridge';
import { watchClasses } from './classes';
import { startHistory } from './history';
import { noteUnmount } from './instances';
import { lookForLeaks } from './leaks';
import { connectToReact, type Renderer } from './react-internals';
import { watchRenders } from './renders';
import { reportSoon, startReporting } from './reporter';
import { mountRoots, noteCommit, unmountRoots } from './roots';
import { setModules } from './source';
import { watchListeners } from './watch-listeners';
import { watchObservers } from './watch-observers';
import { watchSockets } from './watch-sockets';
import { watchTimers } from './watch-timers';
import { wrapHooks } from './wrap-hooks';

let renderer: Renderer | undefined;

connectToReact({
  onRenderer: (injected) => (renderer = injected),
  onCommit: noteCommit,
  onUnmount: noteUnmount,
});

// This script runs before the runtime, so this listener runs before the one that starts the app.
receive('run', ({ bundle }) => {
  const react = packages.react as { Component: { prototype: object } };
  setModules(bundle.modules);
  startHistory(reportSoon);
  if (renderer) watchRenders(renderer);
  wrapHooks(react);
  wrapHooks(packages['react-dom'] as Record<string, unknown>);
  watchClasses(react.Component);
  watchTimers();
  watchListeners();
  watchObservers();
  watchSockets();
});

receive('inspector', ({ command }) => {
  if (command === 'watch') return startReporting();
  if (command === 'unmount') unmountRoots();
  lookForLeaks(command === 'unmount');
  if (command === 'mount') mountRoots();
});
