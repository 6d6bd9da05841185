import { wrap, type Remote } from 'comlink';
import { fetchScript } from '../download/assets';
import type { Files } from '../project';
import type { Finding, LintApi, LintOptions, TypesApi } from './api';

/** The worker's scripts could not be fetched or started. */
export class WorkerLoadError extends Error {}

type Ask<Api> = <Result>(question: (api: Remote<Api>) => Promise<Result>) => Promise<Result>;

/** The page fetches the scripts, since a worker tells nothing of a download that has stalled. */
async function startWorker(names: string[]): Promise<Worker> {
  const scripts = await Promise.all(names.map(fetchScript));
  const parts = scripts.flatMap((script) => [script, '\n;']);
  const url = URL.createObjectURL(new Blob(parts, { type: 'text/javascript' }));
  const worker = new Worker(url);
  URL.revokeObjectURL(url);
  return worker;
}

/** A worker that the whole page shares. The first question starts it; after a failure, the next. */
function sharedWorker<Api>(label: string, scripts: string[]): Ask<Api> {
  let running: Promise<{ worker: Worker; api: Remote<Api> }> | undefined;

  return (question) =>
    new Promise((resolve, reject) => {
      const fail = ({ message = 'it didn’t start' }: { message?: string }): void => {
        running = undefined;
        reject(new WorkerLoadError(`The ${label} could not be loaded: ${message}.`));
      };
      running ??= startWorker(scripts).then((worker) => {
        worker.addEventListener('error', () => {
          worker.terminate();
          running = undefined;
        });
        return { worker, api: wrap<Api>(worker) };
      });
      running.then(({ worker, api }) => {
        worker.addEventListener('error', fail);
        question(api)
          .then(resolve, reject)
          .finally(() => worker.removeEventListener('error', fail));
      }, fail);
    });
}

const askLinter = sharedWorker<LintApi>('linter', ['typescript.js', 'lint-worker.js']);

export const askTypes = sharedWorker<TypesApi>('type checker', [
  'typescript.js',
  'platform-types.js',
  'library-sources.js',
  'types-worker.js',
]);

/** Runs rules-of-hooks and exhaustive-deps in a worker. Rejects if the worker can't be loaded. */
export function lintFiles(files: Files, options?: LintOptions): Promise<Finding[]> {
  return askLinter((api) => api.lintFiles(files, options));
}
