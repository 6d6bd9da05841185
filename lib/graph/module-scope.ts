import ts from 'typescript';

interface Local {
  name: string;
  syntax: ts.Node;
  /** It is a function or class, or comes from a call that makes components. */
  mayBeComponent: boolean;
}

/** The top-level names of a module. Its default export is also under `default`. */
export interface ModuleScope {
  imports: Map<string, { specifier: string; name: string }>;
  locals: Map<string, Local>;
}

export function readModule(path: string, source: string): ModuleScope {
  const scope: ModuleScope = { imports: new Map(), locals: new Map() };
  const { statements } = ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true);
  const fileName = /([^/]+)\.\w+$/.exec(path)?.[1] ?? 'App';

  for (const node of statements) {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) {
      readImport(node, scope);
    } else if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) {
      const local = { name: node.name?.text ?? fileName, syntax: node, mayBeComponent: true };
      scope.locals.set(local.name, local);
      if (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Default)
        scope.locals.set('default', local);
    } else if (ts.isVariableStatement(node)) {
      for (const { name: binding, initializer } of node.declarationList.declarations) {
        if (!initializer) continue;
        const mayBeComponent = !ts.isIdentifier(binding) || makesComponent(initializer);
        for (const name of namesIn(binding))
          scope.locals.set(name, { name, syntax: initializer, mayBeComponent });
      }
    } else if (ts.isExportAssignment(node)) {
      scope.locals.set('default', { name: 'default', syntax: node, mayBeComponent: false });
    }
  }
  return scope;
}

function readImport(
  node: ts.ImportDeclaration | ts.ExportDeclaration,
  { imports }: ModuleScope,
): void {
  if (!node.moduleSpecifier || !ts.isStringLiteral(node.moduleSpecifier)) return;
  const specifier = node.moduleSpecifier.text;
  const clause = ts.isImportDeclaration(node) ? node.importClause : undefined;
  const bindings = ts.isExportDeclaration(node) ? node.exportClause : clause?.namedBindings;

  if (clause?.name) imports.set(clause.name.text, { specifier, name: 'default' });
  if (!bindings) return;
  if ('elements' in bindings) {
    for (const { name, propertyName = name } of bindings.elements) {
      imports.set(name.text, { specifier, name: propertyName.text });
    }
  } else {
    imports.set(bindings.name.text, { specifier, name: '*' });
  }
}

function namesIn(binding: ts.BindingName): string[] {
  if (ts.isIdentifier(binding)) return [binding.text];
  return binding.elements.flatMap((element) =>
    ts.isBindingElement(element) ? namesIn(element.name) : [],
  );
}

function makesComponent(value: ts.Expression): boolean {
  if (ts.isCallExpression(value))
    return /\b(memo|forwardRef|lazy)$/.test(value.expression.getText());
  return ts.isArrowFunction(value) || ts.isFunctionExpression(value);
}
