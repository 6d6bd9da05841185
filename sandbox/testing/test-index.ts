/** What public/sandbox/test-index.json holds. */
export interface TestIndex {
  /** For each recipe on a hook's page, the name of that hook. */
  hookOfRecipe: Record<string, string>;
  hooks: Record<string, HookTests>;
}

export interface HookTests {
  /** The hook's source, its test file and the fakes that this imports, by path in the sandbox. */
  paths: string[];
  /** The repository's other test files for the hook, which need Node. */
  nodeOnly: string[];
}
