import { getLibrary } from '../catalogue';
import { parseHookApi } from './parse';
import type { HookApi } from './types';

export type { ApiField, ApiShape, ApiTable, HookApi } from './types';

/** The reference for one of the library's exports, from its types and doc comments. */
export function getHookApi(name: string): HookApi {
  const library = getLibrary();
  return parseHookApi(
    name,
    (file) => library[`/hooks/${file}.ts`] ?? library[`/hooks/${file}.tsx`],
  );
}
