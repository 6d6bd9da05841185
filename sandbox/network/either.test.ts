// @vitest-environment jsdom
import { expect, it, vi } from 'vitest';
import { advance, install, record } from '@/test/network/install';

/** Like the browser's own, its members work only on the instances that it built. */
class RealSocket extends EventTarget {
  #sent = [];
  #binaryType = 'blob';
  get bufferedAmount() {
    return this.#sent.join('').length;
  }
  get readyState() {
    return this.#sent.length;
  }
  get binaryType() {
    return this.#binaryType;
  }
  set binaryType(type) {
    this.#binaryType = type;
  }
  get url() {
    return 'real';
  }
  send(data) {
    this.#sent.push(data);
  }
}

function subclass() {
  vi.stubGlobal('WebSocket', RealSocket);
  install({ passThrough: true });
  return class JsonSocket extends WebSocket {
    send(value) {
      super.send(JSON.stringify(value));
    }
  };
}

it('lets a subclass reach the demo server', async () => {
  const JsonSocket = subclass();
  const socket = new JsonSocket('/ws/echo');
  const seen = record(socket);
  await advance(1000);
  socket.send({ a: 1 });
  await advance(1000);
  expect(seen).toContain('message {"a":1}');
  expect(socket.url).toMatch(/\/ws\/echo$/);
  expect(socket).toBeInstanceOf(JsonSocket);
  expect(new WebSocket('/ws/echo')).not.toBeInstanceOf(JsonSocket);
});

it('lets a subclass reach the real network', () => {
  const JsonSocket = subclass();
  const socket = new JsonSocket('/my-own');
  socket.send({ a: 1 });
  socket.binaryType = 'arraybuffer';
  const { bufferedAmount, readyState, binaryType, url } = socket;
  expect([bufferedAmount, readyState, binaryType, url]).toEqual([7, 1, 'arraybuffer', 'real']);
  expect(socket).toBeInstanceOf(JsonSocket);
  expect(socket).toBeInstanceOf(WebSocket);
  expect(new WebSocket('/my-own')).not.toBeInstanceOf(JsonSocket);
});
