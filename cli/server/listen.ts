import { once } from 'node:events';
import { createServer, isIPv6, type AddressInfo, type Server } from 'node:net';
import { UserError } from '../main';
import type { Address } from '../options';

/** Starts listening, and gives the origin to open in a browser. */
export async function listen(server: Server, { host, port }: Address): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw new UserError(explain(error as NodeJS.ErrnoException, { host, port }));
  }
  const name = host === '0.0.0.0' || host === '::' ? 'localhost' : host;
  return `http://${isIPv6(name) ? `[${name}]` : name}:${(server.address() as AddressInfo).port}`;
}

/** Throws what `listen` would throw, and leaves the port free. */
export async function checkAddress(address: Address): Promise<void> {
  const probe = createServer((socket) => socket.destroy());
  await listen(probe, address);
  await once(probe.close(), 'close');
}

function explain(error: NodeJS.ErrnoException, { host, port }: Address): string {
  switch (error.code) {
    case 'EADDRINUSE':
      return `Port ${port} is already in use. Stop the program that holds it, or choose another with PORT or --port.`;
    case 'EACCES':
      return `This user may not listen on port ${port}. Choose one above 1023 with PORT or --port.`;
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return `"${host}" is not an address of this machine. Choose another with HOST or --host.`;
    default:
      return `Can't listen on ${host}, port ${port}: ${error.message}`;
  }
}
