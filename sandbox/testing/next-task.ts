const { MessageChannel } = globalThis;

/** Unlike a timer, a message is neither faked by tests nor slowed in a background tab. */
export function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve)).finally(() => port1.close());
}
