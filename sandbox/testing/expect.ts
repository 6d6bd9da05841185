import * as domMatchers from '@testing-library/jest-dom/matchers';
import {
  addCustomEqualityTesters,
  ASYMMETRIC_MATCHERS_OBJECT,
  chai,
  customMatchers,
  getState,
  GLOBAL_EXPECT,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  setState,
  type ExpectStatic,
  type MatchersObject,
} from '@vitest/expect';
import { getCurrentTest } from '@vitest/runner';

chai.use(JestExtend);
chai.use(JestChaiExpect);
chai.use(JestAsymmetricMatchers);

/** What Vitest's plugins add to Chai without declaring it. */
interface Internals {
  (value: unknown, message?: string): { withTest(test: unknown): object };
  extend(target: ExpectStatic, matchers: MatchersObject): void;
}
const chaiExpect = chai.expect as unknown as Internals;

let made = 0;
let wanted: { isMet: () => boolean; error: Error } | undefined;

function assertOn(value: unknown, message?: string): object {
  made++;
  // Knowing its test lets the runner wait for a `resolves` that nobody awaited.
  return chaiExpect(value, message).withTest(getCurrentTest());
}

/** Vitest's own matchers, put together as the `vitest` package does under Node. */
export const expect = Object.assign(
  assertOn,
  chai.expect,
  Reflect.get(globalThis, ASYMMETRIC_MATCHERS_OBJECT) as object,
  {
    getState: (): object => getState(expect),
    extend: (matchers: MatchersObject): void => chaiExpect.extend(expect, matchers),
    addEqualityTesters: addCustomEqualityTesters,
    soft(value: unknown, message?: string): object {
      const assertion = assertOn(value, message);
      chai.util.flag(assertion, 'soft', true);
      return assertion;
    },
    unreachable: (message = 'expected not to be reached'): never => chai.assert.fail(message),
    assertions(count: number): void {
      wanted = { isMet: () => made === count, error: new Error(`expected ${count} assertions`) };
    },
    hasAssertions(): void {
      wanted = { isMet: () => made > 0, error: new Error('expected an assertion') };
    },
  },
) as unknown as ExpectStatic;

Reflect.set(globalThis, GLOBAL_EXPECT, expect);
setState({ assertionCalls: 0 }, expect);
expect.extend(customMatchers);
expect.extend(domMatchers as unknown as MatchersObject);

export function resetAssertionCount(): void {
  made = 0;
  wanted = undefined;
}

/** Throws if the test broke a promise made with `expect.assertions` or `expect.hasAssertions`. */
export function checkAssertionCount(): void {
  if (!wanted || wanted.isMet()) return;
  wanted.error.message += `, but got ${made}`;
  throw wanted.error;
}
