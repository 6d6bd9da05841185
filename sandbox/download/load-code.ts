import { measureChunks, restartChunks } from './chunks';
import { watchForStall } from './stall';

/** Most code arrives well before this, and is never measured. */
const MEASURE_AFTER_MS = 5000;

let hasStalled = false;

/** Waits for an `import()`. It fails if nothing arrives for a while, and the next call asks afresh. */
export function loadCode<Module>(importing: Promise<Module>): Promise<Module> {
  if (hasStalled) restartChunks();
  hasStalled = false;

  return new Promise((resolve, reject) => {
    let measuring: ReturnType<typeof setTimeout> | undefined;
    const measureSoon = (): void => {
      clearTimeout(measuring);
      measuring = setTimeout(() => measureChunks(watch.progress), MEASURE_AFTER_MS);
    };
    const end = (): void => {
      clearTimeout(measuring);
      watch.stop();
    };
    const watch = watchForStall(
      (error) => {
        hasStalled = true;
        end();
        reject(error);
      },
      () => {
        restartChunks();
        measureSoon();
      },
    );
    measureSoon();
    importing.finally(end).then(resolve, (cause: Error) =>
      // The bundler's own message names only its files and numbers.
      reject(cause.name === 'ChunkLoadError' ? new Error('a download failed', { cause }) : cause),
    );
  });
}
