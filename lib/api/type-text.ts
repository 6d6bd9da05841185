import ts from 'typescript';

/** The text that each type parameter in scope stands for. */
export type Bindings = ReadonlyMap<string, string>;

/** Prints a node on one line, without comments, and with type parameters filled in. */
export function typeText(node: ts.Node, bindings: Bindings = new Map()): string {
  return print(node, bindings)
    .replace(/\s+/g, ' ')
    .replace(/([([<]) /g, '$1')
    .replace(/,? ([)\]])/g, '$1')
    .replace(/(?<!=) >/g, '>')
    .replace(/; \}/g, ' }')
    .replace(/^ ?\| /, '')
    .trim();
}

function print(node: ts.Node, bindings: Bindings): string {
  const bound = ts.isTypeReferenceNode(node) && bindings.get(node.typeName.getText());
  if (bound)
    return ts.isArrayTypeNode(node.parent) && / [|&] |=>/.test(bound) ? `(${bound})` : bound;

  const children = node.getChildren().filter((child) => !ts.isJSDoc(child));
  if (children.length === 0) return node.getText();
  return children
    .map((child, index) => {
      const spaced = index > 0 && child.getFullStart() < child.getStart();
      return (spaced ? ' ' : '') + print(child, bindings);
    })
    .join('');
}

/** Pairs a declaration's type parameters with the arguments that a reference gives them. */
export function bind(
  parameters: readonly ts.TypeParameterDeclaration[] = [],
  given: readonly ts.TypeNode[] = [],
  outer: Bindings,
): Bindings {
  const bindings = new Map<string, string>();
  parameters.forEach((parameter, index) => {
    const argument = given[index];
    if (argument) bindings.set(parameter.name.text, typeText(argument, outer));
    else if (parameter.default)
      bindings.set(parameter.name.text, typeText(parameter.default, bindings));
  });
  return bindings;
}
