import { parseArgs } from 'node:util';
import { UserError } from '../../cli/main';

export interface TestOptions {
  /** The pages whose tests alone should run. */
  pages: string[];
  changed: boolean;
  dryRun: boolean;
  fastBrowser: boolean;
}

const FLAGS = ['changed', 'dry-run', 'fast-browser'];

/** Reads what follows `npm test --`. */
export function parseTestOptions(args: string[]): TestOptions {
  const { positionals: pages, tokens } = parseArgs({ args, strict: false, tokens: true });
  const flags = tokens.filter((token) => token.kind === 'option');
  const wrong = flags.find(({ name, value }) => !FLAGS.includes(name) || value !== undefined);
  if (wrong) {
    const known = FLAGS.map((name) => `--${name}`).join(', ');
    throw new UserError(`"${args[wrong.index]}" is not an option. There are ${known}.`);
  }

  const has = (flag: string): boolean => flags.some(({ name }) => name === flag);
  if (has('changed') && pages.length) {
    throw new UserError(
      `--changed chooses the tests itself. Leave out either it or "${pages[0]}".`,
    );
  }
  return {
    pages,
    changed: has('changed'),
    dryRun: has('dry-run'),
    fastBrowser: has('fast-browser'),
  };
}
