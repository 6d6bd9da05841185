import { parseArgs } from 'node:util';
import { UserError } from './main';

export interface Address {
  host: string;
  port: number;
}

const DEFAULT: Address = { host: '127.0.0.1', port: 3000 };

export function usage(command: string): string {
  return `Serves the Hookbook site.

Usage: ${command} [--port <number>] [--host <address>]

  -p, --port   The port, or 0 for any free one. Default: PORT, or ${DEFAULT.port}
      --host   The address to listen on; 0.0.0.0 lets other machines in. Default: HOST, or ${DEFAULT.host}
  -h, --help   Shows this text`;
}

/** Reads the address to listen on. A flag wins over the environment. */
export function parseOptions(
  args: string[],
  env: Record<string, string | undefined>,
): { help: boolean; address: Address } {
  const flags = parseFlags(args);
  if (flags.help) return { help: true, address: DEFAULT };

  const port = flags.port ?? (env.PORT?.trim() || String(DEFAULT.port));
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    const source = flags.port === undefined ? 'PORT' : '--port';
    throw new UserError(`${source} must be a whole number from 0 to 65535, but is "${port}".`);
  }
  // An empty host would listen on every interface, which nobody means by it.
  const host = flags.host?.trim() || env.HOST?.trim() || DEFAULT.host;
  return { help: false, address: { host, port: Number(port) } };
}

function parseFlags(args: string[]): { port?: string; host?: string; help?: boolean } {
  try {
    return parseArgs({
      args,
      options: {
        port: { type: 'string', short: 'p' },
        host: { type: 'string' },
        help: { type: 'boolean', short: 'h' },
      },
    }).values;
  } catch (error) {
    throw new UserError(`${(error as Error).message}\nRun with --help to see the options.`);
  }
}
