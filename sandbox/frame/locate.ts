const SCHEME = 'hookbook://files';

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
