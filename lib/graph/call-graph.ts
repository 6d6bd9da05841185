import ts from 'typescript';
import { isPublicHook, isScript, type Files } from '@/sandbox/project';
import { resolveFile } from '@/sandbox/resolve';
import { readModule, type ModuleScope } from './module-scope';
import type { Graph, GraphEdge, GraphNode } from '../browser/graph/types';

/** A top-level name of the recipe, or something that it imports from outside. */
interface Definition {
  id: string;
  /** Absent for a helper or constant, which is looked through and not drawn. */
  node?: GraphNode;
  body?: { syntax: ts.Node; path: string };
}

const isHookName = (name: string): boolean => /^use([A-Z]|$)/.test(name);

/** Which component and hook uses which, starting from the default export of `entry`. */
export function callGraph(files: Files, entry: string): Graph {
  const scopes = new Map<string, ModuleScope>();
  function scopeOf(path: string): ModuleScope {
    const scope = scopes.get(path) ?? readModule(path, files[path] ?? '');
    scopes.set(path, scope);
    return scope;
  }

  function imported(specifier: string, name: string, importer: string): Definition | undefined {
    const path = resolveFile(specifier, importer, (candidate) => candidate in files);
    if (path) return isScript(path) ? define(name, path) : undefined;
    const kind = /^react(-dom)?$/.test(specifier) ? 'react' : 'library';
    if (!(kind === 'react' ? isHookName(name) : isPublicHook(name))) return undefined;
    const id = `${kind}:${name}`;
    return { id, node: { id, label: name, kind } };
  }

  function define(name: string, path: string): Definition | undefined {
    const { imports, locals } = scopeOf(path);
    const source = imports.get(name);
    if (source) return imported(source.specifier, source.name, path);
    const local = locals.get(name);
    if (!local) return undefined;

    const id = `${path}:${local.name}`;
    const body = { syntax: local.syntax, path };
    if (isHookName(local.name) || isPublicHook(local.name))
      return { id, body, node: { id, label: local.name, kind: 'own' } };
    const isComponent = /^[A-Z]/.test(local.name) && local.mayBeComponent;
    return {
      id,
      body,
      node: isComponent ? { id, label: local.name, kind: 'component' } : undefined,
    };
  }

  function mentions({ body }: Definition): Definition[] {
    if (!body) return [];
    const { syntax, path } = body;
    const found: (Definition | undefined)[] = [];
    function visit(node: ts.Node): void {
      if (ts.isTypeNode(node)) return;
      if (ts.isPropertyAccessExpression(node)) {
        const namespace = scopeOf(path).imports.get(node.expression.getText());
        if (namespace && ['*', 'default'].includes(namespace.name)) {
          found.push(imported(namespace.specifier, node.name.text, path));
        }
      }
      if (ts.isIdentifier(node) && isReference(node)) found.push(define(node.text, path));
      ts.forEachChild(node, visit);
    }
    visit(syntax);
    return found.filter((definition) => definition !== undefined);
  }

  /** The drawn things that a definition uses, itself or through helpers. */
  function uses(start: Definition): Definition[] {
    const met = new Map([[start.id, start]]);
    for (const definition of met.values()) {
      if (definition === start || !definition.node) {
        for (const next of mentions(definition)) if (!met.has(next.id)) met.set(next.id, next);
      }
    }
    return [...met.values()].slice(1).filter(({ node }) => node);
  }

  const root = define('default', entry);
  const reached = new Map(root ? [[root.id, root]] : []);
  const edges: GraphEdge[] = [];
  for (const caller of reached.values()) {
    for (const callee of uses(caller)) {
      reached.set(callee.id, callee);
      if (caller.node) edges.push({ from: caller.id, to: callee.id });
    }
  }
  return { nodes: [...reached.values()].flatMap(({ node }) => node ?? []), edges };
}

/** False for the name of a property, attribute or declaration. */
function isReference(node: ts.Identifier): boolean {
  const { parent } = node;
  return ts.isShorthandPropertyAssignment(parent) || !('name' in parent) || parent.name !== node;
}
