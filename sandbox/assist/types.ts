import ts from 'typescript';
import { isTestFile, type Files } from '../project';
import type { Documentation, Finding, Span, Suggestion, TypesApi } from './api';
import { createLanguageService } from './language-service';

const preferences: ts.UserPreferences = {
  includeCompletionsForModuleExports: true,
  includeCompletionsForImportStatements: false,
  includeCompletionsWithInsertText: true,
  allowIncompleteCompletions: true,
  importModuleSpecifierPreference: 'non-relative',
  autoImportFileExcludePatterns: [
    '/node_modules/hookbook',
    '/node_modules/csstype',
    '/node_modules/@testing-library',
  ],
  quotePreference: 'single',
};

const format: ts.FormatCodeSettings = {
  ...ts.getDefaultFormatCodeSettings('\n'),
  indentSize: 2,
  tabSize: 2,
};

/** The 7000s are "implicitly has type any", which every pasted JavaScript example would raise. */
function isImplicitAny({ code }: ts.Diagnostic): boolean {
  return code >= 7000 && code < 8000;
}

function toSpan({ start, length }: ts.TextSpan): Span {
  return { from: start, to: start + length };
}

function toFinding(path: string, diagnostic: ts.Diagnostic): Finding {
  const { start = 0, length = 0, file } = diagnostic;
  return {
    path,
    ...toSpan({ start, length }),
    line: (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1,
    severity: 'error',
    message: ts.flattenDiagnosticMessageText(diagnostic.messageText, '\n'),
    rule: `ts(${diagnostic.code})`,
    fixes: [],
  };
}

function toText(parts: ts.SymbolDisplayPart[] = []): string {
  // The braces of a {@link name} are parts of their own.
  return ts.displayPartsToString(parts.filter(({ kind }) => kind !== 'link'));
}

function toDocumentation(info: ts.QuickInfo | ts.CompletionEntryDetails): Documentation {
  return {
    // An imported name ends with a line that only says that it is imported.
    signature: toText(info.displayParts).replace(/^\(alias\) |\n(import|export) [\w$]+$/g, ''),
    text: toText(info.documentation),
    tags: (info.tags ?? [])
      .filter(({ name }) => name !== 'see' && name !== 'version')
      .map(({ name, text }) => ({ name, text: toText(text) })),
  };
}

function toSuggestion(entry: ts.CompletionEntry): Suggestion {
  const { name, source, insertText, replacementSpan } = entry;
  return {
    name,
    rank: Number.parseInt(entry.sortText, 10) || 99,
    source: entry.hasAction ? source : undefined,
    change:
      insertText && replacementSpan
        ? { ...toSpan(replacementSpan), insert: insertText }
        : undefined,
  };
}

/** `base` holds the declarations and library sources that every project can import. */
export function createTypesApi(base: Files): TypesApi {
  const open = createLanguageService(base);
  // TypeScript needs an entry's `data` back to describe it.
  let offered: ts.CompletionEntry[] = [];

  return {
    check(files, path) {
      const service = open(files);
      const found: ts.Diagnostic[] = service.getSyntacticDiagnostics(path);
      // Type errors in half-typed code mislead, and Vitest's types aren't loaded.
      const skipTypes = found.length > 0 || isTestFile(path);
      return (skipTypes ? found : service.getSemanticDiagnostics(path))
        .filter((diagnostic) => !isImplicitAny(diagnostic))
        .map((diagnostic) => toFinding(path, diagnostic));
    },

    hover(files, path, at) {
      const info = open(files).getQuickInfoAtPosition(path, at);
      return info ? { ...toSpan(info.textSpan), ...toDocumentation(info) } : null;
    },

    complete(files, path, at) {
      const found = open(files).getCompletionsAtPosition(path, at, preferences, format);
      if (!found) return null;
      offered = found.entries.filter(({ kind }) => kind !== ts.ScriptElementKind.warning);
      return {
        from: found.optionalReplacementSpan?.start ?? at,
        suggestions: offered.map(toSuggestion),
      };
    },

    describe(files, path, at, { name, source }) {
      const entry = offered.find((e) => e.name === name && (!source || e.source === source));
      const details = open(files).getCompletionEntryDetails(
        path,
        at,
        name,
        format,
        entry?.source,
        preferences,
        entry?.data,
      );
      if (!details) return null;
      const imports = (details.codeActions?.[0]?.changes ?? [])
        .filter(({ fileName }) => fileName === path)
        .flatMap(({ textChanges }) => textChanges)
        .map(({ span, newText }) => ({ ...toSpan(span), insert: newText }));
      return { ...toDocumentation(details), imports };
    },
  };
}
