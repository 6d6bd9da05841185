// `npm run format`
import { run, tool } from './support/commands';
import { main } from '../cli/main';

main(() => {
  run(
    tool('prettier', 'prettier', '--write', '--log-level', 'warn', '.', ...process.argv.slice(2)),
  );
});
