import * as dom from '@testing-library/dom';
import * as react from '@testing-library/react';
import * as userEvent from '@testing-library/user-event';
import { chai } from '@vitest/expect';
import {
  afterAll,
  afterEach,
  beforeAll,
  beforeEach,
  describe,
  it,
  onTestFailed,
  onTestFinished,
  suite,
  test,
} from '@vitest/runner';
import { packages, receive, send } from '../frame/bridge';
import { captureConsole } from '../frame/console';
import { createLoader } from '../frame/modules';
import { provideReact } from '../frame/packages';
import { installStorage } from '../frame/storage';
import { expect } from './expect';
import type { TEST_PACKAGES } from './packages';
import { runFile } from './run-file';
import { vi } from './vi';

// A test frame has no demo styles, and leaves focus, links and errors alone, as jsdom does.

const provided: Record<(typeof TEST_PACKAGES)[number], object> = {
  vitest: {
    afterAll,
    afterEach,
    assert: chai.assert,
    beforeAll,
    beforeEach,
    describe,
    expect,
    it,
    onTestFailed,
    onTestFinished,
    suite,
    test,
    vi,
  },
  '@testing-library/react': react,
  '@testing-library/dom': dom,
  '@testing-library/user-event': userEvent,
  // Its matchers are always on.
  '@testing-library/jest-dom': {},
  '@testing-library/jest-dom/vitest': {},
};
for (const [name, exports] of Object.entries(provided)) {
  packages[name] = { ...exports, __esModule: true };
}

/** The browser's own class refuses the frame's stand-in as a `storageArea`. */
class StandInStorageEvent extends StorageEvent {
  constructor(type: string, { storageArea = null, ...init }: StorageEventInit = {}) {
    super(type, init);
    Object.defineProperty(this, 'storageArea', { value: storageArea });
  }
}

Object.assign(window, {
  process: { env: { NODE_ENV: 'test' } },
  StorageEvent: StandInStorageEvent,
});
// As in jsdom, dialogs do nothing. One from a frame that nobody can see would only block the tab.
Object.assign(window, { alert() {}, confirm() {}, prompt() {}, print() {} });
document.getElementById('root')?.remove();
captureConsole();
provideReact();
installStorage({ local: {}, session: {} });

receive('ping', () => send({ type: 'pong' }));
receive('run-tests', ({ bundle }) => {
  void runFile({
    path: bundle.entry,
    load: () => createLoader(bundle)(bundle.entry),
    report: (event) => send({ type: 'test', event }),
  });
});
