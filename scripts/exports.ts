import { API_SNAPSHOT, writeApiSnapshot } from './package/apiSnapshot';
import { writeIndex } from './package/hooksIndex';
import { ROOT } from './support/commands';
import { main } from './support/main';

main(() => {
  writeIndex(ROOT);
  writeApiSnapshot(ROOT);
  console.log(`Wrote hooks/index.ts and ${API_SNAPSHOT}.`);
});
