import ts from 'typescript';
import { isPublicHook } from '@/sandbox/project';

/** Gives the source of the library's file with this name, without its extension. */
export type ReadSource = (name: string) => string | undefined;

export type TypeDeclaration = ts.InterfaceDeclaration | ts.TypeAliasDeclaration;

/** Finds what names refer to across the library's files, by syntax alone: no type checker runs. */
export class Declarations {
  readonly #files = new Map<string, ts.SourceFile | undefined>();
  readonly #read: ReadSource;

  constructor(read: ReadSource) {
    this.#read = read;
  }

  file(name: string): ts.SourceFile | undefined {
    if (!this.#files.has(name)) {
      const text = this.#read(name)?.replaceAll('\r\n', '\n');
      this.#files.set(
        name,
        text === undefined
          ? undefined
          : ts.createSourceFile(`${name}.ts`, text, ts.ScriptTarget.Latest, true),
      );
    }
    return this.#files.get(name);
  }

  /** The library's type that `name` means where `from` stands. */
  type(name: string, from: ts.Node): TypeDeclaration | undefined {
    return this.#find(name, from.getSourceFile()).find(isTypeDeclaration);
  }

  /** The signatures that callers see: a function's overloads, or else the function itself. */
  signatures(name: string, from: ts.Node): ts.FunctionDeclaration[] {
    const all = this.#find(name, from.getSourceFile()).filter(ts.isFunctionDeclaration);
    return all.length > 1 ? all.filter((declaration) => !declaration.body) : all;
  }

  /** Whether the package gives users this type: a public file exports it, or `hook` passes it on. */
  isPublic(declaration: TypeDeclaration, hook: ts.SourceFile): boolean {
    if (isPublicHook(declaration.getSourceFile().fileName.replace(/\.ts$/, '')))
      return Boolean(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export);
    return hook.statements
      .filter(ts.isExportDeclaration)
      .flatMap(({ exportClause: names }) =>
        names && 'elements' in names ? [...names.elements] : [],
      )
      .some(({ name }) => this.type(name.text, hook) === declaration);
  }

  #find(name: string, file: ts.SourceFile): ts.Statement[] {
    const own = file.statements.filter(
      (node) =>
        (isTypeDeclaration(node) || ts.isFunctionDeclaration(node)) && node.name?.text === name,
    );
    if (own.length > 0) return own;

    for (const node of file.statements) {
      if (!ts.isImportDeclaration(node) && !ts.isExportDeclaration(node)) continue;
      const names = ts.isImportDeclaration(node)
        ? node.importClause?.namedBindings
        : node.exportClause;
      if (!names || !('elements' in names) || !node.moduleSpecifier) continue;
      const match = names.elements.find((element) => element.name.text === name);
      const siblingName = /^.\.\/([\w-]+)/.exec(node.moduleSpecifier.getText())?.[1];
      const sibling = match && siblingName && this.file(siblingName);
      if (sibling) return this.#find((match.propertyName ?? match.name).text, sibling);
    }
    return [];
  }
}

function isTypeDeclaration(node: ts.Node): node is TypeDeclaration {
  return ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
}
