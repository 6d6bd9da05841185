import ts from 'typescript';
import type { Pick } from './is-picked';
import { SPEC } from './names';
import { filesMatching, type Project } from './project';

/**
 * The tests whose code matches `pattern`. A match outside any test, such as in a constant or a
 * helper, picks the whole spec.
 */
export function testsMentioning(project: Project, pattern: RegExp): Pick[] {
  return filesMatching(project, SPEC, pattern).flatMap((spec): Pick[] => {
    const text = project.files.get(spec) ?? '';
    const source = ts.createSourceFile(spec, text, ts.ScriptTarget.Latest);
    const holder = (nodes: ts.Node[], at: number): ts.Node | undefined =>
      nodes.find((node) => node.getStart(source) <= at && at < node.end);
    const imports = source.statements.filter(ts.isImportDeclaration);
    const tests = findTests(source);

    return [...text.matchAll(new RegExp(pattern, `${pattern.flags}g`))]
      .filter(({ index }) => !holder(imports, index))
      .map(({ index }) => {
        const test = holder(tests, index);
        if (!test) return { spec };
        return { spec, line: source.getLineAndCharacterOfPosition(test.getStart(source)).line + 1 };
      });
  });
}

function findTests(node: ts.Node): ts.Node[] {
  if (ts.isCallExpression(node) && ts.isIdentifier(node.expression)) {
    if (node.expression.text === 'test') return [node];
  }
  const tests: ts.Node[] = [];
  node.forEachChild((child) => void tests.push(...findTests(child)));
  return tests;
}
