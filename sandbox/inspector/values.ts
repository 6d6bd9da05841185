import { clip, inspect } from '../frame/inspect';
import type { LoggedValue } from '../protocol';
import { MAX_LABEL } from './limits';
import { isElement } from './react-internals';

export function label(text: string): string {
  return clip(text, MAX_LABEL);
}

/** A component's name, through `memo` and `forwardRef`. */
export function nameOfType(type: unknown): string {
  if (typeof type === 'string') return type;
  if (!type) return '';
  const { displayName, name, render, type: inner } = type as Record<string, unknown>;
  const own = displayName || name;
  return typeof own === 'string' && own ? label(own) : nameOfType(render ?? inner);
}

/** Like the console's view of a value, but smaller, and with elements as tags. */
export function describe(value: unknown, nodes: number): LoggedValue {
  return inspect(value, nodes, (part) =>
    isElement(part) ? `<${nameOfType(part.type)}>` : undefined,
  );
}

export function brief(value: unknown): string {
  return clip(describe(value, 8).text, 60);
}
