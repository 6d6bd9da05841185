import { wrap, type Remote } from 'comlink';
import { assetUrl } from '../host/assets';
import type { Files } from '../project';
import type { Finding, LintApi, LintOptions, TypesApi } from './api';

/** The worker's scripts could not be fetched or started. */
export class WorkerLoadError extends Error {}

type Ask<Api> = <Result>(question: (api: Remote<Api>) => Promise<Result>) => Promise<Result>;

/** A worker that the whole page shares. The first question starts it; after a failure, the next. */
function sharedWorker<Api>(name: 'lint-worker' | 'types-worker', label: string): Ask<Api> {
  let running: { worker: Worker; api: Remote<Api> } | undefined;

  return (question) =>
    new Promise((resolve, reject) => {
      const fail = (): void => reject(new WorkerLoadError(`The ${label} could not be loaded.`));
      if (!running) {
        let worker: Worker;
        try {
          worker = new Worker(assetUrl(`${name}.js`));
        } catch {
          return fail();
        }
        worker.addEventListener('error', () => {
          worker.terminate();
          running = undefined;
        });
        running = { worker, api: wrap<Api>(worker) };
      }
      const { worker, api } = running;
      worker.addEventListener('error', fail);
      question(api)
        .then(resolve, reject)
        .finally(() => worker.removeEventListener('error', fail));
    });
}

const askLinter = sharedWorker<LintApi>('lint-worker', 'linter');

export const askTypes = sharedWorker<TypesApi>('types-worker', 'type checker');

/** Runs rules-of-hooks and exhaustive-deps in a worker. Rejects if the worker can't be loaded. */
export function lintFiles(files: Files, options?: LintOptions): Promise<Finding[]> {
  return askLinter((api) => api.lintFiles(files, options));
}
