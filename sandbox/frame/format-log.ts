import type { LoggedValue } from '../protocol';
import { clip, inspect } from './inspect';

const MAX_VALUES = 20;

/** Reads a console call's arguments as a browser does, with `%s` and its kin filled in. */
export function formatLog(args: unknown[]): LoggedValue[] {
  const rest = [...args];
  const [first] = args;
  if (typeof first === 'string' && args.length > 1) {
    rest.shift();
    const filled = first.replace(/%[sdifoOc%]/g, (token) => {
      if (token === '%%') return '%';
      if (rest.length === 0) return token;
      const value = rest.shift();
      if (token === '%c') return '';
      if (typeof value === 'number' && /[di]/.test(token)) return String(Math.trunc(value));
      return describe(value).text;
    });
    rest.unshift(filled);
  }
  return rest.slice(0, MAX_VALUES).map(describe);
}

function describe(value: unknown): LoggedValue {
  return typeof value === 'string' ? { kind: 'text', text: clip(value) } : inspect(value);
}
