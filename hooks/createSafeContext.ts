import { createContext, useContext, type Provider } from 'react';

export type SafeContext<T> = [Provider: Provider<T>, useValue: () => T];

// Not `null` or `undefined`: a provider may pass either on purpose.
const MISSING = Symbol('missing provider');

/**
 * Creates a context that needs no default value. Reading it outside its
 * provider throws an error that says which provider is missing.
 *
 * @param name What the context holds. "Cart" names `<CartProvider>` in the error.
 * @returns A provider that takes a `value`, and a hook that reads it.
 *
 * @example
 * const [UserProvider, useUser] = createSafeContext<{ name: string }>('User');
 */
export function createSafeContext<T>(name: string): SafeContext<T> {
  const Context = createContext<T | typeof MISSING>(MISSING);
  Context.displayName = name;

  function useValue(): T {
    const value = useContext(Context);
    if (value === MISSING) {
      throw new Error(
        `No <${name}Provider> was found above this component. ` +
          'Wrap one of its parents in that provider.',
      );
    }
    return value;
  }

  return [Context.Provider as Provider<T>, useValue];
}
