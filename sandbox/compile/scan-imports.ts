import type { Identifier, Literal, Node } from 'acorn';
import { simple } from 'acorn-walk';
import { parse } from './parse';
import { toModule } from './transpile';

export interface Import {
  /** `null` for an `import()` whose path is computed. */
  specifier: string | null;
  /** The names taken, with `default` and `*` for those forms. */
  names: string[];
  line: number;
  /** A type import brings its file along when there is one, and is no error when there is none. */
  typeOnly?: boolean;
}

const TYPE_IMPORT = /\b(?:import|export)\s+type\s[^'";=]*?from\s*['"]([^'"]+)['"]/g;

function nameOf(node: Identifier | Literal): string {
  return node.type === 'Identifier' ? node.name : String(node.value);
}

/** Lists a script's imports. Throws on a syntax error. */
export function scanImports(path: string, source: string): Import[] {
  const imports: Import[] = [];
  const add = (node: Node, from: Node, names: string[]): void => {
    const specifier = 'value' in from && typeof from.value === 'string' ? from.value : null;
    imports.push({ specifier, names, line: node.loc?.start.line ?? 1 });
  };

  simple(parse(toModule(path, source)), {
    ImportDeclaration(node) {
      const names = node.specifiers.map((taken) => {
        if (taken.type === 'ImportSpecifier') return nameOf(taken.imported);
        return taken.type === 'ImportDefaultSpecifier' ? 'default' : '*';
      });
      add(node, node.source, names);
    },
    ExportNamedDeclaration(node) {
      const names = node.specifiers.map((taken) => nameOf(taken.local));
      if (node.source) add(node, node.source, names);
    },
    ExportAllDeclaration: (node) => add(node, node.source, ['*']),
    ImportExpression: (node) => add(node, node.source, ['*']),
    CallExpression(node) {
      const [from] = node.arguments;
      if (from && node.callee.type === 'Identifier' && node.callee.name === 'require') {
        add(node, from, ['*']);
      }
    },
  });

  // Sucrase has removed these by now.
  for (const [, specifier = ''] of source.matchAll(TYPE_IMPORT)) {
    imports.push({ specifier, names: [], line: 1, typeOnly: true });
  }
  return imports;
}
