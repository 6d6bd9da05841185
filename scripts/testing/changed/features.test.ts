import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { ROOT } from '../../support/commands';
import { FEATURES } from './features';
import { testsMentioning } from './mentions';
import { readProject } from './project';

const list = (folder) =>
  readdirSync(`${ROOT}/${folder}`, { recursive: true }).map(
    (name) => `${folder}/${name.replaceAll('\\', '/')}`,
  );

it('lists only features that exist, by words that the browser tests still use', () => {
  const components = list('components');
  const missing = FEATURES.flatMap(({ paths }) => paths).filter(
    (start) => !components.some((file) => file.startsWith(start)),
  );
  expect(missing).toEqual([]);

  const specs = readProject(ROOT, list('e2e'));
  expect(FEATURES.filter(({ used }) => used && !testsMentioning(specs, used).length)).toEqual([]);
});
