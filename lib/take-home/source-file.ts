import { analyze, type Variable } from '@typescript-eslint/scope-manager';
import { parse, simpleTraverse, type TSESTree } from '@typescript-eslint/typescript-estree';

export interface SourceFile {
  path: string;
  text: string;
  statements: TSESTree.ProgramStatement[];
  comments: TSESTree.Comment[];
  /** Its top-level names, imports included. */
  variables: Variable[];
  /** The names that it declares in any scope. */
  declared: Set<string>;
  /** The names that it uses without declaring. */
  globals: string[];
}

export interface Edit {
  range: [start: number, end: number];
  text: string;
}

export function readSourceFile(path: string, text: string): SourceFile {
  const tree = parse(text, { range: true, comment: true, jsx: path.endsWith('x') });
  simpleTraverse(tree, { enter: () => {} }, true); // Gives each node its parent.
  const { scopes, globalScope } = analyze(tree, { sourceType: 'module', lib: [] });
  return {
    path,
    text,
    statements: tree.body,
    comments: tree.comments,
    variables: scopes.find(({ type }) => type === 'module')?.variables ?? [],
    declared: new Set(scopes.flatMap(({ variables }) => variables.map(({ name }) => name))),
    globals: globalScope?.through.map(({ identifier }) => identifier.name) ?? [],
  };
}

/** An edit inside an earlier one's range is dropped with it. */
export function applyEdits(source: string, edits: Edit[]): string {
  let result = '';
  let done = 0;
  for (const { range, text } of [...edits].sort((a, b) => a.range[0] - b.range[0])) {
    if (range[0] < done) continue;
    result += source.slice(done, range[0]) + text;
    done = range[1];
  }
  return result + source.slice(done);
}
