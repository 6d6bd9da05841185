// Vite's aliases reach our own files only. Testing Library and React DOM are loaded by Node, and
// would pick up React 19, so their `require` calls are redirected here. Node 20 has no public hook
// for that. test/hooks/react-version.test.tsx fails if this stops working.
import Module from 'node:module';

const loader = Module as unknown as {
  _resolveFilename: (request: string, ...rest: unknown[]) => string;
  redirectsReact?: true;
};

// Setup files run again before each test file.
if (!loader.redirectsReact) {
  const resolve = loader._resolveFilename.bind(loader);
  loader._resolveFilename = (request, ...rest) =>
    resolve(request.replace(/^react(-dom)?(?=\/|$)/, '$&-18'), ...rest);
  loader.redirectsReact = true;
}
