import { parseArgs } from 'node:util';
import { UserError } from './main';
import { parsePublicUrl, type PublicUrl } from './public-url';

export interface Address {
  host: string;
  port: number;
}

const DEFAULT: Address = { host: '127.0.0.1', port: 3000 };

export function usage(command: string): string {
  return `Serves the Hookbook site.

Usage: ${command} [--port <number>] [--host <address>] [--url <address>]

  -p, --port   The port, or 0 for any free one. Default: PORT, or ${DEFAULT.port}
      --host   The address to listen on; 0.0.0.0 lets other machines in. Default: HOST, or ${DEFAULT.host}
      --url    The address that readers use, such as https://docs.example.com/ behind a proxy. Link
               previews, the sitemap, llms.txt and the registry name it. Default: SITE_URL, or the
               SITE_URL of the build, or the address that each request came to
  -h, --help   Shows this text`;
}

/** Reads the address to listen on, and the one that readers use. A flag wins over the environment. */
export function parseOptions(
  args: string[],
  env: Record<string, string | undefined>,
): { help: boolean; address: Address; publicUrl?: PublicUrl } {
  const flags = parseFlags(args);
  if (flags.help) return { help: true, address: DEFAULT };

  const port = flags.port ?? (env.PORT?.trim() || String(DEFAULT.port));
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    const source = flags.port === undefined ? 'PORT' : '--port';
    throw new UserError(`${source} must be a whole number from 0 to 65535, but is "${port}".`);
  }
  // An empty host would listen on every interface, which nobody means by it.
  const host = flags.host?.trim() || env.HOST?.trim() || DEFAULT.host;
  const publicUrl = choosePublicUrl(flags.url, env.SITE_URL);
  return { help: false, address: { host, port: Number(port) }, publicUrl };
}

function choosePublicUrl(flag?: string, variable?: string): PublicUrl | undefined {
  if (flag !== undefined) return parsePublicUrl(flag, '--url');
  return variable?.trim() ? parsePublicUrl(variable, 'SITE_URL') : undefined;
}

function parseFlags(args: string[]): {
  port?: string;
  host?: string;
  url?: string;
  help?: boolean;
} {
  try {
    return parseArgs({
      args,
      options: {
        port: { type: 'string', short: 'p' },
        host: { type: 'string' },
        url: { type: 'string' },
        help: { type: 'boolean', short: 'h' },
      },
    }).values;
  } catch (error) {
    throw new UserError(`${(error as Error).message}\nRun with --help to see the options.`);
  }
}
