import type { Place } from './messages';

export interface StackFrame extends Place {
  column: number;
  /** The function's own name, or ''. */
  name: string;
}

const READER_FRAME = /^\s*(?:at )?(.*?)[ (@]*hookbook:\/\/files(\/[^\s:]+):(\d+):(\d+)/;

/** Reads a stack trace, innermost first, with `null` for each frame outside the reader's files. */
export function parseStack(stack: string): (StackFrame | null)[] {
  return stack
    .split('\n')
    .filter((line) => /:\d+:\d+\)?$/.test(line))
    .map((text) => {
      const [, name = '', path, line, column] = READER_FRAME.exec(text) ?? [];
      if (!path) return null;
      return {
        name: /([\w$]+)(?: \[as .*\])?$/.exec(name)?.[1]?.replace(/^eval$/, '') ?? '',
        path: decodeURIComponent(path),
        line: Number(line),
        column: Number(column),
      };
    });
}

/** The frames that led to the running call of `callee`. */
export function callersOf(
  callee: (...args: never[]) => unknown,
  limit: number,
): (StackFrame | null)[] {
  const holder = { stack: '' };
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = limit;
  Error.captureStackTrace?.(holder, callee);
  Error.stackTraceLimit = stackTraceLimit;
  return parseStack(String(holder.stack));
}

export function placeOf({ path, line }: Place): Place {
  return { path, line };
}
