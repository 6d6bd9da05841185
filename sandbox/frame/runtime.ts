import { demoPalette } from '../palette';
import type { Bundle } from '../project';
import type { RunOptions, Theme } from '../protocol';
import baseStyles from './base.css';
import { receive, send } from './bridge';
import { captureConsole } from './console';
import { limitDialogs } from './dialogs';
import { captureErrors, reportError } from './errors';
import { leaveFocusAndScroll } from './focus';
import { mount, warmUp } from './mount';
import { stayOnThisDocument } from './navigation';
import { installNetwork } from './network';
import { provideReact } from './packages';
import { removePeerConnections } from './peer-connections';
import { installStorage } from './storage';
import { reportTitle } from './title';

function setTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
}

const textContent = demoPalette() + baseStyles;
document.head.append(Object.assign(document.createElement('style'), { textContent }));
// Examples written for a bundler often read this.
Object.assign(window, { process: { env: { NODE_ENV: 'development' } } });
captureConsole();
captureErrors();
leaveFocusAndScroll();
limitDialogs();
stayOnThisDocument();
removePeerConnections();
provideReact();

// Ends the watchdog's allowance for starting up, before any of the reader's code runs.
send({ type: 'pong' });
receive('ping', () => send({ type: 'pong' }));
receive('warm-up', warmUp);
receive('theme', ({ theme }) => setTheme(theme));

receive('run', function run(message) {
  if (message.whenSized && innerWidth === 0) setTimeout(run, 4, message);
  else start(message.bundle, message.options);
});

/** A frame runs once. The next run gets a new frame, so nothing of this one can survive. */
function start(bundle: Bundle, options: RunOptions): void {
  setTheme(options.theme);
  installStorage(options.storage);
  installNetwork(options);
  reportTitle();
  try {
    mount(bundle, options.strictMode);
  } catch (error) {
    reportError('error', error);
  }
  send({ type: 'rendered' });
}
