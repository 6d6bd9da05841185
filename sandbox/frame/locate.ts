const SCHEME = 'hookbook://files';

/** What a module's code is wrapped in. It shares the first line, so that lines keep their numbers. */
export const MODULE_PREFIX = '(function(module,exports,require,__guard,__style){';

/** The name that a module carries in stack traces and in the browser's developer tools. */
export function sourceUrl(path: string): string {
  return SCHEME + path.split('/').map(encodeURIComponent).join('/');
}

/** The innermost place in the reader's files that an error's stack passes through. */
export function locate(error: unknown): { path?: string; line?: number } {
  const stack = (error as { stack?: unknown } | null)?.stack;
  const match = typeof stack === 'string' && /hookbook:\/\/files(\/[^\s:]+):(\d+)/.exec(stack);
  return match ? { path: decodeURIComponent(match[1] ?? ''), line: Number(match[2]) } : {};
}
