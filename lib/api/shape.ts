import ts from 'typescript';
import type { Declarations, TypeDeclaration } from './declarations';
import { readDocComment } from './doc-comment';
import { bind, typeText, type Bindings } from './type-text';
import type { ApiField } from './types';

/** A field with the syntax of its type, from which the types that it mentions are found. */
export interface Field extends ApiField {
  nodes: ts.Node[];
}

export interface Shape {
  fields: Field[];
  inherits: string[];
}

export interface Scope {
  declarations: Declarations;
  bindings: Bindings;
  /** The declarations being expanded, so that a recursive type ends. */
  open: TypeDeclaration[];
}

const EMPTY: Shape = { fields: [], inherits: [] };

/** Lists the fields of an object type or the elements of a tuple. Other types have none. */
export function shapeOf(node: ts.TypeNode | undefined, scope: Scope): Shape {
  if (!node) return EMPTY;
  if (ts.isParenthesizedTypeNode(node)) return shapeOf(node.type, scope);
  if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword)
    return shapeOf(node.type, scope);
  if (ts.isTypeLiteralNode(node)) return membersOf(node.members, scope);
  if (ts.isTupleTypeNode(node)) return elementsOf(node, scope);
  if (ts.isIntersectionTypeNode(node))
    return combine(node.types.map((part) => baseOf(part, scope)));
  if (ts.isUnionTypeNode(node)) return either(node.types.map((part) => shapeOf(part, scope)));
  if (ts.isTypeReferenceNode(node)) return follow(node.typeName.getText(), node, scope);
  if (ts.isExpressionWithTypeArguments(node)) return follow(node.expression.getText(), node, scope);
  return EMPTY;
}

export function shapeOfDeclaration(declaration: TypeDeclaration, outer: Scope): Shape {
  if (outer.open.includes(declaration)) return EMPTY;
  const scope = { ...outer, open: [...outer.open, declaration] };
  if (ts.isTypeAliasDeclaration(declaration)) return shapeOf(declaration.type, scope);
  const bases = declaration.heritageClauses?.flatMap((clause) => [...clause.types]) ?? [];
  return combine([
    membersOf(declaration.members, scope),
    ...bases.map((base) => baseOf(base, scope)),
  ]);
}

/** Merges alternatives, as of a union or of overloads. A field's types join into a union. */
export function either(shapes: Shape[]): Shape {
  const fields = [...group(shapes).values()].map(([first, ...others]): Field => {
    const all = [first, ...others];
    const types = [...new Set(all.map((field) => field.type))];
    return {
      ...first,
      type: types
        .map((type) => (types.length > 1 && /^\(.*=>/.test(type) ? `(${type})` : type))
        .join(' | '),
      optional: all.some((field) => field.optional),
      description: all.find((field) => field.description)?.description ?? '',
      nodes: all.flatMap((field) => field.nodes),
    };
  });
  return { fields, inherits: [...new Set(shapes.flatMap((shape) => shape.inherits))] };
}

/** Merges the parts of one type. The first part to name a field describes it. */
function combine(shapes: Shape[]): Shape {
  return {
    fields: [...group(shapes).values()].map(([first]) => first),
    inherits: shapes.flatMap((shape) => shape.inherits),
  };
}

function group(shapes: Shape[]): Map<string, [Field, ...Field[]]> {
  const groups = new Map<string, [Field, ...Field[]]>();
  for (const field of shapes.flatMap((shape) => shape.fields)) {
    const earlier = groups.get(field.name);
    groups.set(field.name, earlier ? [...earlier, field] : [field]);
  }
  return groups;
}

/** A type that another builds on. One from outside the library is named, not listed. */
function baseOf(node: ts.TypeNode, scope: Scope): Shape {
  const shape = shapeOf(node, scope);
  if (shape.fields.length + shape.inherits.length > 0) return shape;
  return { fields: [], inherits: [typeText(node, scope.bindings)] };
}

function follow(name: string, node: ts.NodeWithTypeArguments, scope: Scope): Shape {
  const declaration = scope.declarations.type(name, node);
  if (declaration) {
    const bindings = bind(declaration.typeParameters, node.typeArguments, scope.bindings);
    return shapeOfDeclaration(declaration, { ...scope, bindings });
  }

  const [subject, keys] = node.typeArguments ?? [];
  switch (name) {
    case 'Readonly':
    case 'NonNullable':
      return shapeOf(subject, scope);
    case 'Partial':
    case 'Required': {
      const { fields, inherits } = shapeOf(subject, scope);
      return {
        fields: fields.map((field) => ({ ...field, optional: name === 'Partial' })),
        inherits,
      };
    }
    case 'Omit':
    case 'Pick':
      return keys ? select(name, shapeOf(subject, scope), literalsOf(keys, scope)) : EMPTY;
    case 'ReturnType': {
      if (!subject || !ts.isTypeQueryNode(subject)) return EMPTY;
      const [signature] = scope.declarations.signatures(subject.exprName.getText(), subject);
      const bindings = bind(signature?.typeParameters, subject.typeArguments, scope.bindings);
      return shapeOf(signature?.type, { ...scope, bindings });
    }
    default:
      return EMPTY;
  }
}

function select(utility: 'Omit' | 'Pick', shape: Shape, keys: string[]): Shape {
  const foreign = keys.filter((key) => !shape.fields.some((field) => field.name === key));
  const narrowed = (base: string): string =>
    `${utility}<${base}, ${foreign.map((key) => `'${key}'`).join(' | ')}>`;
  const untouched = utility === 'Omit' ? shape.inherits : [];
  return {
    fields: shape.fields.filter((field) => keys.includes(field.name) === (utility === 'Pick')),
    inherits: foreign.length > 0 ? shape.inherits.map(narrowed) : untouched,
  };
}

/** The names in `'a' | 'b'`, in `keyof T`, or in an alias of either. */
function literalsOf(node: ts.TypeNode, scope: Scope): string[] {
  if (ts.isUnionTypeNode(node)) return node.types.flatMap((part) => literalsOf(part, scope));
  if (ts.isLiteralTypeNode(node) && ts.isStringLiteral(node.literal)) return [node.literal.text];
  if (ts.isTypeOperatorNode(node))
    return shapeOf(node.type, scope).fields.map((field) => field.name);
  const alias =
    ts.isTypeReferenceNode(node) && scope.declarations.type(node.typeName.getText(), node);
  return alias && ts.isTypeAliasDeclaration(alias) ? literalsOf(alias.type, scope) : [];
}

function membersOf(members: readonly ts.TypeElement[], { bindings }: Scope): Shape {
  const fields = members.flatMap((member): Field[] => {
    const { description, defaultValue } = readDocComment(member);
    const common = {
      description,
      defaultValue,
      optional: Boolean(member.questionToken),
      nodes: [member],
    };
    const name = member.name?.getText().replace(/^'(.*)'$/, '$1') ?? '(call)';
    if (ts.isPropertySignature(member) && member.type) {
      return [{ ...common, name, type: typeText(member.type, bindings) }];
    }
    if (ts.isMethodSignature(member) || ts.isCallSignatureDeclaration(member)) {
      const generics = member.typeParameters?.map((node) => typeText(node, bindings)).join(', ');
      const parameters = member.parameters.map((node) => typeText(node, bindings)).join(', ');
      const result = member.type ? typeText(member.type, bindings) : 'void';
      return [
        { ...common, name, type: `${generics ? `<${generics}>` : ''}(${parameters}) => ${result}` },
      ];
    }
    return [];
  });
  // A method's overloads are members with one name.
  return either([{ fields, inherits: [] }]);
}

function elementsOf(tuple: ts.TupleTypeNode, { bindings }: Scope): Shape {
  const fields = tuple.elements.map((element, index): Field => {
    const labelled = ts.isNamedTupleMember(element);
    return {
      name: labelled ? element.name.text : `[${index}]`,
      type: typeText(labelled ? element.type : element, bindings),
      optional: labelled && Boolean(element.questionToken),
      description: readDocComment(element).description,
      nodes: [element],
    };
  });
  return { fields, inherits: [] };
}
