/**
 * A build reads each thing once. The dev server forgets after each turn of the event loop, so that
 * changes show.
 */
export function oncePerBuild<Args extends string[], Value>(
  read: (...args: Args) => Value,
): (...args: Args) => Value {
  const known = new Map<string, Value>();
  return (...args) => {
    // Tests read several projects, each in a folder of its own.
    const key = [process.cwd(), ...args].join('\0');
    if (!known.has(key)) {
      known.set(key, read(...args));
      if (process.env.NODE_ENV === 'development') setTimeout(() => known.delete(key));
    }
    return known.get(key) as Value;
  };
}
