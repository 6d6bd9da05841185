import { Refusal, type Incoming } from './http';

export type Fields = Record<string, unknown>;

/** The value of some JSON text, or the text itself if it isn't JSON. */
export function parseLoosely(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function fieldsOf({ text }: Incoming): Fields {
  const value = parseLoosely(text || '{}');
  if (isFields(value)) return value;
  throw new Refusal(400, 'The body must be a JSON object or form data. Is JSON.stringify missing?');
}

export function trimmed(value: unknown): string {
  return typeof value === 'string' ? value.trim() : '';
}

/** Answers 422 if any field has a complaint. */
export function validate(complaints: Record<string, string | false>): void {
  const errors = Object.entries(complaints).filter(([, complaint]) => complaint);
  if (errors[0]) throw new Refusal(422, String(errors[0][1]), Object.fromEntries(errors));
}

export function emailComplaint(email: string): string | false {
  return !/^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(email) && 'Enter a valid email address.';
}

/** Lets a reader make a write fail by what they type. */
export function failIfAsked(text: string): void {
  if (/\bfail\b/i.test(text)) throw new Refusal(500, 'The server could not save that.');
}
