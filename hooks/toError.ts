/** JavaScript can throw anything. Our hooks always report an `Error`. */
export function toError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown;
  const { message = thrown } = Object(thrown) as { message?: unknown };
  return new Error(String(message), { cause: thrown });
}
