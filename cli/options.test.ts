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

it('takes the public address from --url, or else from SITE_URL', () => {
  const env = { SITE_URL: 'http://wiki:8080' };
  expect(parseOptions([], { SITE_URL: ' ' }).publicUrl).toBeUndefined();
  expect(parseOptions([], env).publicUrl).toEqual({
    origin: 'http://wiki:8080',
    basePath: '',
    source: 'SITE_URL',
  });
  expect(parseOptions(['--url', 'https://Docs.example.test:443/team/'], env).publicUrl).toEqual({
    origin: 'https://docs.example.test',
    basePath: '/team',
    source: '--url',
  });
});

it.each(['docs.test', 'docs.test:80', 'ftp://a.test', 'http://a.test/?b', 'http://a"b.test'])(
  'refuses the address %s',
  (url) => {
    expect(() => parseOptions(['--url', url], {})).toThrow(`--url is "${url}"`);
    expect(() => parseOptions([], { SITE_URL: url })).toThrow(`SITE_URL is "${url}"`);
  },
);

it('refuses an empty --url', () => {
  expect(() => parseOptions(['--url='], {})).toThrow('--url is empty');
});
