/** Some tests, or the reason to run all of their kind. */
export type Some<Test> = Test[] | { all: string };

export function join<Test>(parts: Some<Test>[]): Some<Test> {
  const tests = new Map<string, Test>();
  for (const part of parts) {
    if ('all' in part) return part;
    for (const test of part) tests.set(JSON.stringify(test), test);
  }
  return [...tests.values()];
}
