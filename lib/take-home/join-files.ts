import type { Variable } from '@typescript-eslint/scope-manager';
import type { Files } from '@/sandbox/project';
import { resolveFile } from '@/sandbox/resolve';
import { ContentError } from '../catalogue/content-error';
import { chooseNames, exportName, importsOf, isRelative, rename } from './names';
import { applyEdits, readSourceFile, type Edit, type SourceFile } from './source-file';
import { toJavaScript } from './to-javascript';

export type Language = 'ts' | 'js';

/** What a file needs to know of the others that it is joined with. */
interface Links {
  open: (specifier: string, from: SourceFile) => SourceFile;
  names: Map<Variable, string>;
}

/** Joins a file and all that it imports into one module, which exports what each of them did. */
export async function joinFiles(
  entry: string,
  library: Files,
  language: Language,
): Promise<string> {
  const opened = new Map<string, SourceFile>();
  const ordered: SourceFile[] = [];

  function open(specifier: string, from: SourceFile): SourceFile {
    const path = resolveFile(specifier, from.path, (to) => to in library);
    if (!path) throw new ContentError(from.path.slice(1), `"${specifier}" is not in hooks/.`);
    return visit(path);
  }

  // A file comes after those that it imports, because its top-level code may call them.
  function visit(path: string): SourceFile {
    const known = opened.get(path);
    if (known) return known;
    const file = readSourceFile(path, library[path] ?? '');
    opened.set(path, file);
    for (const node of file.statements) {
      if (!('source' in node) || !node.source || !isRelative(node.source.value)) continue;
      if (node.type === 'ExportAllDeclaration') throw unsupported(file, '"export *"');
      open(node.source.value, file);
    }
    ordered.push(file);
    return file;
  }

  visit(entry);
  const links = { open, names: chooseNames([...opened.values()]) };
  const parts = [packageImports(ordered, language)];
  for (const file of ordered) {
    const source = withoutImports(file, links);
    const code = (language === 'js' ? await toJavaScript(file.path, source) : source).trim();
    const heading = `// ---- ${file.path.replace(/^.*\/|\.\w+$/g, '')} ----`;
    if (code) parts.push(...(ordered.length > 1 ? [heading, code] : [code]));
  }
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

/** The files' imports from packages, each name once. */
function packageImports(files: SourceFile[], language: Language): string {
  const lines = new Set<string>();
  const named = new Map<string, Map<string, boolean>>();
  for (const { source, specifiers, importKind } of files.flatMap(importsOf)) {
    if (isRelative(source.value)) continue;
    if (specifiers.length === 0) lines.add(`import ${source.raw};`);
    for (const node of specifiers) {
      const isType = importKind === 'type' || ('importKind' in node && node.importKind === 'type');
      if (isType && language === 'js') continue;
      const local = node.local.name;
      if (node.type === 'ImportSpecifier') {
        const imported = exportName(node.imported);
        const text = imported === local ? local : `${imported} as ${local}`;
        const names = named.get(source.raw) ?? new Map<string, boolean>();
        named.set(source.raw, names.set(text, isType && (names.get(text) ?? true)));
      } else {
        lines.add(
          `import ${node.type === 'ImportNamespaceSpecifier' ? '* as ' : ''}${local} from ${source.raw};`,
        );
      }
    }
  }
  for (const [from, names] of named) {
    const list = [...names].map(([name, isType]) => (isType ? `type ${name}` : name));
    list.sort(
      (a, b) =>
        Number(a.startsWith('type ')) - Number(b.startsWith('type ')) || a.localeCompare(b, 'en'),
    );
    lines.add(braces('import', list, ` from ${from};`));
  }
  return [...lines].join('\n');
}

function braces(before: string, items: string[], after: string): string {
  const short = `${before} { ${items.join(', ')} }${after}`;
  return short.length <= 80 ? short : `${before} {\n  ${items.join(',\n  ')},\n}${after}`;
}

/** The name that one of a file's exports or imports has once the files are joined. */
function joinedName(file: SourceFile, name: string, links: Links): string {
  const variable = file.variables.find((one) => one.name === name);
  const chosen = variable && links.names.get(variable);
  if (chosen) return chosen;

  const node = variable?.defs[0]?.node;
  if (node?.type === 'ImportSpecifier' || node?.type === 'ImportDefaultSpecifier') {
    const from = node.parent.source?.value ?? '';
    if (!isRelative(from)) return name;
    if (node.type === 'ImportDefaultSpecifier') throw unsupported(file, 'a default import');
    return joinedName(links.open(from, file), exportName(node.imported), links);
  }
  if (variable) return name;

  for (const statement of file.statements) {
    if (statement.type !== 'ExportNamedDeclaration') continue;
    const passed = statement.specifiers.find(({ exported }) => exportName(exported) === name);
    const from = statement.source ? links.open(statement.source.value, file) : file;
    if (passed) return joinedName(from, exportName(passed.local), links);
  }
  throw unsupported(file, `the export "${name}"`);
}

function unsupported(file: SourceFile, what: string): ContentError {
  return new ContentError(
    file.path.slice(1),
    `${what} can't be followed to join the hook into one file. Export and import by name.`,
  );
}

/** A file's text with its names changed, and without the lines that tied it to other files. */
function withoutImports(file: SourceFile, links: Links): string {
  const nameOf = (name: string): string => joinedName(file, name, links);
  const edits = file.variables.flatMap((variable) => rename(variable, nameOf(variable.name)));

  const cuts = file.statements.flatMap((node): Edit[] => {
    if (node.type === 'ImportDeclaration') {
      const [variable] = file.variables.filter(
        ({ defs }) => defs[0]?.node.type === 'ImportNamespaceSpecifier' && defs[0].parent === node,
      );
      if (!variable || !isRelative(node.source.value)) return [{ range: node.range, text: '' }];
      return [
        {
          range: node.range,
          text: namespaceObject(variable, links.open(node.source.value, file), links),
        },
      ];
    }
    if (node.type !== 'ExportNamedDeclaration' || node.declaration) return [];
    // What it passes on from a sibling is exported already, where that sibling declares it.
    const own = node.specifiers.flatMap(({ local, exported }) => {
      const variable = file.variables.find(({ name }) => name === exportName(local));
      const name = !node.source && variable && links.names.get(variable);
      if (!name) return [];
      return exportName(exported) === variable.name ? name : `${name} as ${exportName(exported)}`;
    });
    const keyword = node.exportKind === 'type' ? 'export type' : 'export';
    return [{ range: node.range, text: own.length > 0 ? braces(keyword, own, ';') : '' }];
  });

  return applyEdits(file.text, [...cuts, ...edits]).replace(/\n{3,}/g, '\n\n');
}

/** Stands in for `import * as name`, with the members that the file uses. */
function namespaceObject(variable: Variable, target: SourceFile, links: Links): string {
  const members = variable.references.map(({ identifier: { parent } }) => {
    if (parent.type !== 'MemberExpression' || parent.property.type !== 'Identifier') {
      throw unsupported(target, `a use of "* as ${variable.name}"`);
    }
    const { name } = parent.property;
    const joined = joinedName(target, name, links);
    return joined === name ? name : `${name}: ${joined}`;
  });
  return braces(`const ${links.names.get(variable)} =`, [...new Set(members)], ';');
}
