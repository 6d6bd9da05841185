import ts from 'typescript';
import { isScript, type Files } from '../project';

const options: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  strict: true,
  useUnknownInCatchVariables: false,
  allowJs: true,
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  skipLibCheck: true,
  noEmit: true,
  types: [],
  paths: {
    '@/*': ['/*', '/src/*'],
    hookbook: ['/node_modules/hookbook/index.ts'],
    'hookbook/*': ['/hooks/*'],
  },
};

/** Always in the program, so that their exports are offered before anything imports them. */
const roots = [
  '/node_modules/@types/react/index.d.ts',
  '/node_modules/hookbook/index.ts',
  '/node_modules/hookbook/ambient.d.ts',
];

/**
 * Gives a function that points one language service at a project, laid over `base`. All editors
 * share the service, so the DOM's and React's types are parsed once.
 */
export function createLanguageService(base: Files): (project: Files) => ts.LanguageService {
  let project: Files = {};
  let projectVersion = 0;
  const versions = new Map<string, number>();
  const read = (path: string): string | undefined => project[path] ?? base[path];

  const service = ts.createLanguageService({
    getCompilationSettings: () => options,
    getCurrentDirectory: () => '/',
    getDefaultLibFileName: () => '/node_modules/typescript/lib/lib.d.ts',
    getNewLine: () => '\n',
    getProjectVersion: () => String(projectVersion),
    getScriptFileNames: () => [...roots, ...Object.keys(project).filter(isScript)],
    getScriptVersion: (path) => String(versions.get(path) ?? 0),
    getScriptSnapshot(path) {
      const text = read(path);
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
    },
    fileExists: (path) => read(path) !== undefined,
    readFile: read,
    useCaseSensitiveFileNames: () => true,
  });

  return (next) => {
    for (const path of Object.keys({ ...project, ...next })) {
      if (project[path] !== next[path]) versions.set(path, ++projectVersion);
    }
    project = next;
    return service;
  };
}
