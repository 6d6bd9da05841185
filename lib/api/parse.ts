import ts from 'typescript';
import { Declarations, type ReadSource, type TypeDeclaration } from './declarations';
import { readDocComment } from './doc-comment';
import { either, shapeOf, shapeOfDeclaration, type Field, type Scope, type Shape } from './shape';
import { typeText } from './type-text';
import type { ApiShape, ApiTable, HookApi } from './types';

const SIGNATURE_WIDTH = 76;

/** Describes the function `name`, in the file of that name, from its types and doc comments. */
export function parseHookApi(name: string, read: ReadSource): HookApi {
  const declarations = new Declarations(read);
  const file = declarations.file(name);
  if (!file) throw new Error(`There is no hooks/${name}.ts to describe.`);
  const signatures = declarations.signatures(name, file);
  if (signatures.length === 0) throw new Error(`hooks/${name}.ts declares no function ${name}.`);

  const scope: Scope = { declarations, bindings: new Map(), open: [] };
  // The implementation counts too: it holds the defaults, which overloads cannot.
  const all = file.statements
    .filter(ts.isFunctionDeclaration)
    .filter((node) => node.name?.text === name);
  const docs = all.map(readDocComment);

  const parameters = either(signatures.map((signature) => parametersOf(signature, all))).fields;
  const options = parameters
    .map((field) => ({
      field,
      shape: either(field.nodes.filter(ts.isTypeNode).map((node) => shapeOf(node, scope))),
    }))
    // Any other object with no comments, such as a ref, is better shown as its type.
    .filter(({ field, shape }) =>
      shape.fields.some(({ description }) => description || field.name === 'options'),
    );
  const results = signatures.flatMap((signature) => signature.type ?? []);
  const result = either(results.map((node) => shapeOf(node, scope)));

  const tabled = [
    ...options.flatMap(({ field }) => field.nodes),
    ...(result.fields.length > 0 ? results : []),
  ];
  const rows = [...parameters, ...options.flatMap(({ shape }) => shape.fields), ...result.fields];
  const constraints = signatures.flatMap((signature) => [...(signature.typeParameters ?? [])]);

  return {
    name,
    description: docs.find((doc) => doc.description)?.description ?? '',
    signatures: signatures.map((signature) => signatureText(name, signature)),
    examples: [...new Set(docs.flatMap((doc) => doc.examples))],
    parameters: withoutSyntax({ fields: parameters, inherits: [] }).fields,
    options: options.map(({ field, shape }) => ({
      title: field.name,
      description: '',
      ...withoutSyntax(shape),
    })),
    returns: {
      type: [...new Set(results.map((node) => typeText(node)))].join(' | '),
      description: docs.find((doc) => doc.returns)?.returns ?? '',
      ...withoutSyntax(result),
    },
    ...mentionedTypes(
      [...rows.flatMap((row) => row.nodes), ...results, ...constraints],
      tabled,
      scope,
      file,
    ),
  };
}

function parametersOf(signature: ts.FunctionDeclaration, all: ts.FunctionDeclaration[]): Shape {
  const docs = [signature, ...all].map(readDocComment);
  const fields = signature.parameters.map((parameter): Field => {
    const name = parameterName(parameter);
    const initial = all
      .flatMap((node) => [...node.parameters])
      .find((node) => parameterName(node) === name && node.initializer)?.initializer;
    const defaultValue = initial && `\`${typeText(initial)}\``;
    return {
      name: parameter.dotDotDotToken ? `...${name}` : name,
      type: parameter.type ? typeText(parameter.type) : 'unknown',
      optional: Boolean(parameter.questionToken ?? parameter.initializer),
      defaultValue: defaultValue === '`{}`' ? undefined : defaultValue,
      description: docs.map((doc) => doc.parameters.get(name)).find(Boolean) ?? '',
      nodes: parameter.type ? [parameter.type] : [],
    };
  });
  return { fields, inherits: [] };
}

function parameterName(parameter: ts.ParameterDeclaration): string {
  return ts.isIdentifier(parameter.name) ? parameter.name.text : 'options';
}

function signatureText(name: string, signature: ts.FunctionDeclaration): string {
  const generics = signature.typeParameters?.map((node) => typeText(node)) ?? [];
  const parameters = signature.parameters.map((node) => {
    const optional = node.questionToken ?? node.initializer;
    const label = `${node.dotDotDotToken ? '...' : ''}${parameterName(node)}${optional ? '?' : ''}`;
    return node.type ? `${label}: ${typeText(node.type)}` : label;
  });
  const stacked = (items: string[]): string => `\n${items.map((item) => `  ${item},\n`).join('')}`;

  let head = `function ${name}${generics.length > 0 ? `<${generics.join(', ')}>` : ''}`;
  if (head.length > SIGNATURE_WIDTH) head = `function ${name}<${stacked(generics)}>`;
  const tail = signature.type ? `: ${typeText(signature.type)};` : ';';
  const oneLine = `${head}(${parameters.join(', ')})${tail}`;
  const fits = oneLine.length <= SIGNATURE_WIDTH || parameters.length === 0;
  return fits ? oneLine : `${head}(${stacked(parameters)})${tail}`;
}

/**
 * Describes each library type under `roots`, and the public ones that they lead to, unless it has
 * a table. The private types behind those are plumbing, which the source shows.
 */
function mentionedTypes(
  roots: ts.Node[],
  tabled: ts.Node[],
  scope: Scope,
  hook: ts.SourceFile,
): Pick<HookApi, 'types' | 'aliases'> {
  const declarationOf = (node: ts.Node): TypeDeclaration | undefined =>
    ts.isTypeReferenceNode(node)
      ? scope.declarations.type(node.typeName.getText(), node)
      : undefined;
  const alternatives = tabled.flatMap((node) =>
    ts.isUnionTypeNode(node) ? [...node.types] : [node],
  );
  const seen = new Set(
    alternatives.map(declarationOf).filter((node) => node && !isMixedUnion(node, scope)),
  );
  const types: ApiTable[] = [];
  const aliases: string[] = [];

  function visit(node: ts.Node, direct: boolean): void {
    const declaration = declarationOf(node);
    const files = [hook, node.getSourceFile()];
    const wanted =
      declaration &&
      (direct || files.some((file) => scope.declarations.isPublic(declaration, file)));
    if (wanted && !seen.has(declaration)) {
      seen.add(declaration);
      const shape = shapeOfDeclaration(declaration, scope);
      const { description } = readDocComment(declaration);
      if (shape.fields.length > 0 && !isMixedUnion(declaration, scope)) {
        const generics = declaration.typeParameters
          ?.map((parameter) => parameter.name.text)
          .join(', ');
        const title = declaration.name.text + (generics ? `<${generics}>` : '');
        types.push({ title, description, ...withoutSyntax(shape) });
        shape.fields.flatMap((field) => field.nodes).forEach((child) => visit(child, false));
      } else {
        const start = declaration.getStart(undefined, true);
        const text = declaration.getSourceFile().text.slice(start, declaration.end);
        aliases.push(text.replace(/^export /m, ''));
        ts.forEachChild(declaration, (child) => visit(child, false));
      }
    }
    ts.forEachChild(node, (child) => visit(child, direct));
  }
  roots.forEach((root) => visit(root, true));
  return { types, aliases };
}

/** A table of such a union's fields would hide its members that have none. */
function isMixedUnion(declaration: TypeDeclaration, scope: Scope): boolean {
  return (
    ts.isTypeAliasDeclaration(declaration) &&
    ts.isUnionTypeNode(declaration.type) &&
    declaration.type.types.some((member) => shapeOf(member, scope).fields.length === 0)
  );
}

function withoutSyntax({ fields, inherits }: Shape): ApiShape {
  return {
    fields: fields.map(({ name, type, optional, defaultValue, description }) => ({
      name,
      type,
      optional,
      defaultValue,
      description,
    })),
    inherits,
  };
}
