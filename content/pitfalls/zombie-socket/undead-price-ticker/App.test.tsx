import { act, fireEvent, render, screen } from '@testing-library/react';
import { beforeEach, expect, it, vi } from 'vitest';
import App from './App';

let sockets;

class FakeSocket extends EventTarget {
  static OPEN = 1;
  readyState = 1;

  constructor() {
    super();
    sockets.push(this);
  }

  emit(event) {
    this[`on${event.type}`]?.(event);
    this.dispatchEvent(event);
  }

  // As in a browser, the event comes after the call has returned.
  close(code = 1000) {
    if (this.readyState === 3) return;
    this.readyState = 3;
    setTimeout(() => this.emit(new CloseEvent('close', { code })), 10);
  }
}

const press = (name) => fireEvent.click(screen.getByText(name));
const wait = (ms) => act(() => vi.advanceTimersByTime(ms));
const open = () => sockets.filter(({ readyState }) => readyState === 1);

beforeEach(() => {
  sockets = [];
  vi.useFakeTimers();
  vi.stubGlobal('WebSocket', FakeSocket);
  render(<App />);
  press('Show prices');
});

it('reconnects after a drop, and shows the next price', () => {
  sockets[0].close(1006);
  wait(5000);
  expect(open().length, 'open sockets').toBe(1);
  const data = JSON.stringify({ symbol: 'ACME', price: 99 });
  act(() => open()[0].emit(new MessageEvent('message', { data })));
  expect(screen.getByText('ACME £99')).toBeVisible();
});

it('stays closed once the prices are hidden', () => {
  press('Hide prices');
  wait(5000);
  expect(open().length, 'open sockets').toBe(0);
});

it('stays closed if they are hidden while a retry is waiting', () => {
  sockets[0].close(1006);
  wait(100);
  press('Hide prices');
  wait(5000);
  expect(open().length, 'open sockets').toBe(0);
});
