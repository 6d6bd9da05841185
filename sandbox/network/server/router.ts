import { problem, Refusal, type Incoming, type Reply, type Routes } from './http';

export interface Router {
  paths: string[];
  has(path: string): boolean;
  answer(request: Incoming): Reply;
}

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    throw new Refusal(400, `"${segment}" has a % that is not part of an escape.`);
  }
}

export function createRouter(routes: Routes): Router {
  const table = Object.entries(routes).map(([key, handler]) => {
    const [method, path] = key.split(' ') as [string, string];
    return { method, path, handler, pattern: new RegExp(`^${path.replace(':id', '([^/]+)')}$`) };
  });
  const paths = [...new Set(table.map(({ path }) => path))];
  const at = (path: string): typeof table => table.filter(({ pattern }) => pattern.test(path));

  function answer(request: Incoming): Reply {
    const { path } = request;
    const wanted = request.method === 'HEAD' ? 'GET' : request.method;
    const candidates = at(path);
    if (candidates.length === 0) {
      return problem(404, `The demo server has no ${path}. It answers ${paths.join(', ')}.`);
    }
    const route = candidates.find(({ method }) => method === wanted || method === '*');
    if (!route) {
      const methods = candidates.map(({ method }) => method).join(', ');
      return problem(405, `${path} takes ${methods}, not ${request.method}.`);
    }
    try {
      return route.handler(request, decoded(route.pattern.exec(path)?.[1] ?? ''));
    } catch (error) {
      if (error instanceof Refusal) return error.reply;
      throw error;
    }
  }

  return { paths, has: (path) => at(path).length > 0, answer };
}
