import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import ignore from 'ignore';
import { readStamp } from '../../cli/stamp';

// Everything counts as an input unless it is listed here or ignored by Git, so a new source folder
// can't be forgotten. At the top level only code and configuration count, and not logs or notes.
// Two folders of test/ count, because lib/test-index.ts reads them.
const NOT_INPUTS = `
/*
!/*/
!/*.ts
!/*.tsx
!/*.mjs
!/*.json
!/*.css
.DS_Store
/.*
/node_modules/
/out/
/bench/
/docs/
/e2e/
/test/*
!/test/hooks/
!/test/types/
/playwright.config.ts
/vitest.config.ts
`;

/** Hashes the names and contents of the files that a build reads, and its `SITE_URL`. */
export function hashInputs(root: string, siteUrl: string = ''): string {
  const skipped = ignore().add(NOT_INPUTS);
  const gitignore = path.join(root, '.gitignore');
  if (existsSync(gitignore)) skipped.add(readFileSync(gitignore, 'utf8'));

  const hash = createHash('sha256').update(`${siteUrl}\0`);
  const visit = (folder: string): void => {
    for (const name of readdirSync(path.join(root, folder)).sort()) {
      const file = folder + name;
      const stats = statSync(path.join(root, file), { throwIfNoEntry: false });
      if (stats?.isDirectory()) {
        if (!skipped.ignores(`${file}/`)) visit(`${file}/`);
      } else if (stats?.isFile() && !skipped.ignores(file)) {
        hash.update(`${file}\0${stats.size}\0`).update(readFileSync(path.join(root, file)));
      }
    }
  };
  visit('');
  return hash.digest('hex');
}

/** Whether out/ is a finished build of today's files for this `SITE_URL`. */
export function isBuilt(root: string, siteUrl?: string): boolean {
  const site = path.join(root, 'out');
  return (
    existsSync(path.join(site, 'index.html')) &&
    readStamp(site)?.inputs === hashInputs(root, siteUrl)
  );
}
