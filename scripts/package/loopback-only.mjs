// Preloaded into another project's program, so that a test can't make it contact another host.
import { Socket } from 'node:net';

Socket.prototype.connect = new Proxy(Socket.prototype.connect, {
  apply(connect, socket, args) {
    const [first, second] = args.flat();
    const host = typeof first === 'object' ? first.host : second;
    if (host === '127.0.0.1') return Reflect.apply(connect, socket, args);
    console.error(`Stopped before connecting to ${host}: tests talk to 127.0.0.1 only.`);
    process.exit(1);
  },
});
