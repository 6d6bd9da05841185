import { expect, it } from 'vitest';
import { parseOptions } from './options';

it('takes flags over the environment over the defaults', () => {
  const env = { PORT: '4000', HOST: '::1' };
  expect(parseOptions([], { PORT: '', HOST: '' }).address).toEqual({
    host: '127.0.0.1',
    port: 3000,
  });
  expect(parseOptions([], env).address).toEqual({ host: '::1', port: 4000 });
  expect(parseOptions(['--port=0', '--host', 'localhost'], env).address).toEqual({
    host: 'localhost',
    port: 0,
  });
});

it.each(['abc', '-1', '65536', '80.5', '0x50', '3000abc'])('refuses the port %s', (port) => {
  const rule = `must be a whole number from 0 to 65535, but is "${port}".`;
  expect(() => parseOptions([], { PORT: port })).toThrow(`PORT ${rule}`);
  expect(() => parseOptions([`--port=${port}`], {})).toThrow(`--port ${rule}`);
});

it('names an unknown flag, and gives help whatever PORT is', () => {
  expect(() => parseOptions(['--prot', '1'], {})).toThrow(/--prot[^]*--help/);
  expect(parseOptions(['--help'], { PORT: 'abc' }).help).toBe(true);
});
