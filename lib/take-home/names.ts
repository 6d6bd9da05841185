import type { Variable } from '@typescript-eslint/scope-manager';
import type { TSESTree } from '@typescript-eslint/typescript-estree';
import type { Edit, SourceFile } from './source-file';

export type Import = TSESTree.ImportDeclaration;

export function importsOf({ statements }: SourceFile): Import[] {
  return statements.filter((node) => node.type === 'ImportDeclaration');
}

export function isRelative(specifier: string): boolean {
  return specifier.startsWith('.');
}

export function exportName(node: TSESTree.Identifier | TSESTree.StringLiteral): string {
  return 'name' in node ? node.name : node.value;
}

/**
 * Gives each top-level declaration of the files a name that can share one scope. Earlier files keep
 * theirs; a later one gets a number after it.
 */
export function chooseNames(files: SourceFile[]): Map<Variable, string> {
  const inUse = new Set(files.flatMap(({ declared, globals }) => [...declared, ...globals]));
  const taken = new Set(files.flatMap(({ globals }) => globals));
  for (const file of files) {
    for (const { source, specifiers } of importsOf(file)) {
      for (const node of specifiers) {
        if (!isRelative(source.value)) taken.add(node.local.name);
        else if (node.type === 'ImportSpecifier') {
          // After `import { a as b }`, each b becomes an a, which a local a would capture.
          const name = exportName(node.imported);
          if (name !== node.local.name && file.declared.has(name)) taken.add(name);
        }
      }
    }
  }

  const names = new Map<Variable, string>();
  for (const variable of files.flatMap(({ variables }) => variables)) {
    const node = variable.defs[0]?.node;
    if (node?.type === 'ImportSpecifier' || node?.type === 'ImportDefaultSpecifier') continue;
    if (node?.type === 'ImportNamespaceSpecifier' && !isRelative(node.parent.source.value))
      continue;
    let name = variable.name;
    if (taken.has(name)) {
      for (let number = 2; inUse.has(name); number++) name = variable.name + number;
    }
    taken.add(name);
    inUse.add(name);
    names.set(variable, name);
  }
  return names;
}

/** The edits that rename a variable wherever it is declared or used. */
export function rename(variable: Variable, name: string): Edit[] {
  if (name === variable.name) return [];
  const nodes = [
    ...variable.identifiers,
    ...variable.references.map(({ identifier }) => identifier),
  ];
  return nodes.map(({ range: [start], parent }) => ({
    // An identifier's own range includes its type annotation.
    range: [start, start + variable.name.length],
    text: parent.type === 'Property' && parent.shorthand ? `${variable.name}: ${name}` : name,
  }));
}
