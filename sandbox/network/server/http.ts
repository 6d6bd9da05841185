export interface Incoming {
  method: string;
  path: string;
  query: URLSearchParams;
  headers: Headers;
  text: string;
}

export interface Reply {
  status: number;
  type: string;
  text: string;
}

/** `id` is the part of the path that the route has as `:id`. */
export type Handler = (request: Incoming, id: string) => Reply;

/** Handlers by method and path, as in `GET /api/users/:id`. `*` is any method. */
export type Routes = Record<string, Handler>;

export function json(value: unknown, status = 200): Reply {
  return { status, type: 'application/json', text: JSON.stringify(value) };
}

export const noContent: Reply = { status: 204, type: 'text/plain', text: '' };

export function problem(status: number, message: string, errors?: object): Reply {
  return json({ message, errors }, status);
}

/** Thrown by a handler to answer with an error. */
export class Refusal extends Error {
  readonly reply: Reply;

  constructor(status: number, message: string, errors?: object) {
    super(message);
    this.reply = problem(status, message, errors);
  }
}

export function find<T extends { id: number }>(rows: T[], id: string, noun: string): T {
  const row = rows.find((candidate) => String(candidate.id) === id);
  if (!row) throw new Refusal(404, `No ${noun} with id ${id}.`);
  return row;
}

export function wholeNumber(
  query: URLSearchParams,
  name: string,
  fallback: number,
  least = 1,
): number {
  const value = Number(query.get(name) || fallback);
  if (Number.isInteger(value) && value >= least) return value;
  throw new Refusal(400, `${name} must be a whole number from ${least}, not "${query.get(name)}".`);
}

export function searchTerm(query: URLSearchParams): string {
  return (query.get('q') ?? '').trim().toLowerCase();
}
