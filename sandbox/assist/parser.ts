import { analyze } from '@typescript-eslint/scope-manager';
import {
  astConverter,
  getScriptKind,
} from '@typescript-eslint/typescript-estree/use-at-your-own-risk';
import { visitorKeys } from '@typescript-eslint/visitor-keys';
import ts from 'typescript';

type ParseSettings = Parameters<typeof astConverter>[1];

/** typescript-eslint's parser, without the parts that read projects from a disk. */
export const parser = {
  parseForESLint(code: string, { filePath }: { filePath: string }): object {
    const source = ts.createSourceFile(
      filePath,
      code,
      ts.ScriptTarget.Latest,
      true,
      getScriptKind(filePath, true),
    );
    // The converter reads only these of the settings.
    const settings: Partial<ParseSettings> = {
      comment: true,
      loc: true,
      range: true,
      tokens: [],
    };
    const { estree: ast } = astConverter(source, settings as ParseSettings, false);
    ast.sourceType = 'module';
    const scopeManager = analyze(ast, { sourceType: 'module', lib: [], jsxPragma: null });
    return { ast, scopeManager, visitorKeys };
  },
};
