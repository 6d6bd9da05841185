// The project's own ESLint rules, about how files relate to each other.
import path from 'node:path';
import { findChain, importsIn, importsOf } from './import-graph.mjs';

/** @typedef {import('eslint').Rule.RuleModule} Rule */
/** @typedef {import('./import-graph.mjs').Import} Import */

/**
 * Makes a rule that looks at each of a file's imports.
 *
 * @param {(found: Import, importer: { root: string, file: string, text: string }) => string | undefined} faultOf
 * @returns {Rule}
 */
function eachImport(faultOf) {
  return {
    create: ({ cwd: root, filename, sourceCode, report }) => ({
      Program() {
        const file = path.relative(root, filename).replaceAll('\\', '/');
        const { text } = sourceCode;
        for (const found of importsIn(root, file, text)) {
          const message = faultOf(found, { root, file, text });
          if (message) report({ loc: sourceCode.getLocFromIndex(found.offset), message });
        }
      },
    }),
  };
}

/** eslint-plugin-import's `no-cycle` passes over type imports, so it can't do this. */
const noImportCircle = eachImport((found, { root, file }) => {
  const chain = findChain(
    found.file,
    (other) => other === file,
    (other) => importsOf(root, other),
  );
  return chain && `Imports run in a circle: ${[file, ...chain].join(' → ')}.`;
});

/** The `server-only` package can't do this: it throws in the scripts and tests that use lib/. */
const noBuildCodeInBrowser = eachImport((found, { root, file, text }) => {
  const runsInBrowser = file.startsWith('lib/browser/') || /^'use client'/m.test(text);
  if (!runsInBrowser || found.typeOnly) return undefined;
  const chain = findChain(
    found.file,
    (other) => /^lib\/(?!browser\/)/.test(other),
    (other) => importsOf(root, other).filter(({ typeOnly }) => !typeOnly),
  );
  return (
    chain &&
    `Only lib/browser/ can run in a page. The rest of lib/ is for the build: ${[file, ...chain].join(' → ')}.`
  );
});

/** @type {Rule} */
const fileName = {
  create: ({ cwd, filename, report }) => ({
    Program() {
      const [folder] = path.relative(cwd, filename).split(path.sep);
      const [name = ''] = path.basename(filename).split('.');
      const [wrong, message] = ['components', 'content', 'hooks'].includes(folder ?? '')
        ? [/[-_]/, 'Here a file is named like what it exports: Tabs.tsx, formatTime.ts.']
        : [/[A-Z_]/, 'Here a file is named in lower case, with hyphens: link-format.ts.'];
      if (wrong.test(name)) report({ loc: { line: 1, column: 0 }, message });
    },
  }),
};

export const rules = {
  'no-import-circle': noImportCircle,
  'no-build-code-in-browser': noBuildCodeInBrowser,
  'file-name': fileName,
};
