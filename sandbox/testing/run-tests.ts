import { compile } from '../compile';
import { Frame } from '../host/frame';
import { openFrame } from '../host/open-frame';
import { scriptsFor } from '../host/scripts';
import type { Files, Problem } from '../project';
import { isSuite, TEST_PACKAGES } from './packages';
import { abandon, applyEvent, applyLog, skipUnfinished, type FileResult } from './results';

/** The frame times tests out itself. This is for a test that has switched that off. */
const STALL_SECONDS = 30;

/**
 * The size of jsdom's window. The frame stays in the viewport, unseen, because browsers stop the
 * animation frames and observers of one that is hidden or out of view.
 */
const FRAME_STYLE =
  'position:fixed;top:0;left:0;width:1024px;height:768px;max-width:none;border:0;opacity:0;pointer-events:none;z-index:-1';

export interface TestRunOptions {
  /** Removes the frame. Tests that have not finished count as skipped. */
  signal?: AbortSignal;
  onProgress?: (results: FileResult[]) => void;
}

function runFile(
  start: FileResult,
  files: Files,
  library: Files,
  signal: AbortSignal | undefined,
  onProgress: (result: FileResult) => void,
): Promise<FileResult> {
  const compiled = compile(files, library, { entry: start.path, packages: TEST_PACKAGES });
  if ('problem' in compiled) return Promise.resolve(abandon(start, compiled.problem));

  const scripts = scriptsFor(compiled.packages).with(0, 'test-runtime.js');

  return new Promise((resolve) => {
    let result = start;
    let stall: ReturnType<typeof setTimeout> | undefined;
    const focused = document.activeElement;
    const opened = openFrame(document.body, 'Test run', { scripts, online: false });
    Object.assign(opened.element, { style: FRAME_STYLE, tabIndex: -1, ariaHidden: 'true' });
    const frame = new Frame(opened, {
      onMessage(message) {
        if (message.type === 'console') {
          result = applyLog(result, message.values.map(({ text }) => text).join(' '));
        } else if (message.type === 'test') {
          result = applyEvent(result, message.event);
          if (message.event.type === 'done') return finish(result);
          expectProgress();
          onProgress(result);
        }
      },
      onEnd: (problem) =>
        fail(
          problem ?? {
            kind: 'hang',
            message: 'A demo on this page hung, and took the tests with it. Run them again.',
          },
        ),
    });

    function finish(final: FileResult): void {
      clearTimeout(stall);
      signal?.removeEventListener('abort', stop);
      frame.destroy();
      // A test that focuses an element takes the keyboard from the page.
      if (document.activeElement === document.body && focused instanceof HTMLElement) {
        focused.focus({ preventScroll: true });
      }
      resolve(final);
    }
    function fail(problem: Problem): void {
      finish(abandon(result, problem));
    }
    function stop(): void {
      finish(skipUnfinished(result));
    }
    function expectProgress(): void {
      clearTimeout(stall);
      const message = `Nothing happened for ${STALL_SECONDS} seconds, so the run was stopped.`;
      stall = setTimeout(() => fail({ kind: 'hang', message }), STALL_SECONDS * 1000);
    }

    signal?.addEventListener('abort', stop);
    // The frame reports a failed download itself.
    opened.handedOver.then(
      () => opened.element.isConnected && expectProgress(),
      () => {},
    );
    frame.send({ type: 'run-tests', bundle: compiled.bundle });
  });
}

/**
 * Runs every `*.test.*` file of a project, each in a new sandboxed frame. Imports that the project
 * doesn't hold come from `library`. Whatever goes wrong is in the results: this never rejects.
 */
export async function runTests(
  files: Files,
  library: Files,
  { signal, onProgress }: TestRunOptions = {},
): Promise<FileResult[]> {
  let results: FileResult[] = Object.keys(files)
    .filter(isSuite)
    .map((path) => ({ path, tests: [], errors: [] }));

  for (const [index, start] of results.entries()) {
    if (signal?.aborted) break;
    const update = (result: FileResult): void => {
      results = results.with(index, result);
      onProgress?.(results);
    };
    update(await runFile(start, files, library, signal, update));
  }
  return results;
}
