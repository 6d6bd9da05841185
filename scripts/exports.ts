import { API_SNAPSHOT, writeApiSnapshot } from './package/api-snapshot';
import { writeIndex } from './package/hooks-index';
import { ROOT } from './support/commands';
import { main } from '../cli/main';

main(() => {
  writeIndex(ROOT);
  writeApiSnapshot(ROOT);
  console.log(`Wrote hooks/index.ts and ${API_SNAPSHOT}.`);
});
