/** A build reads each thing once. The dev server reads again, so that changes show. */
export function oncePerBuild<Args extends string[], Value>(
  read: (...args: Args) => Value,
): (...args: Args) => Value {
  if (process.env.NODE_ENV === 'development' || process.env.NODE_ENV === 'test') return read;
  const known = new Map<string, Value>();
  return (...args) => {
    const key = args.join('\0');
    if (!known.has(key)) known.set(key, read(...args));
    return known.get(key) as Value;
  };
}
