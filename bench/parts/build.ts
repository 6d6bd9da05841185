import { rmSync } from 'node:fs';
import path from 'node:path';
import { getPages, getRecipes } from '../../lib/catalogue';
import { addCopies } from '../support/more-content';
import { copyProject } from '../support/project-copy';
import { printTable, times } from '../support/report';
import { timedBuild } from '../support/timed-build';

const FACTOR = 10;

/** A build of the site, and one of ten times its content. */
export async function measureBuild(scratch: string): Promise<void> {
  const project = path.join(scratch, 'build');
  copyProject(project);
  const small = await timedBuild(project);
  addCopies(project, FACTOR - 1);
  const large = await timedBuild(project);
  rmSync(project, { recursive: true });

  const count = (value: number): string => Math.round(value).toLocaleString('en');
  const size = (factor: number): string =>
    `${count(factor * getPages().length)} pages, ${count(factor * getRecipes().length)} recipes`;
  printTable(
    ['Build', size(1), size(FACTOR), 'Growth'],
    (
      [
        ['Time', 'seconds', 's'],
        ['Peak memory', 'megabytes', 'MB'],
      ] as const
    ).map(([label, key, unit]) => [
      label,
      `${count(small[key])} ${unit}`,
      `${count(large[key])} ${unit}`,
      times(large[key] / small[key]),
    ]),
  );
}
