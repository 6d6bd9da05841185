import { readerCalling, release, track, type Resource } from './leaks';

interface Listening extends Resource {
  type: string;
  listener: unknown;
  capture: boolean;
}

type Options = boolean | AddEventListenerOptions | undefined;

const listening = new WeakMap<EventTarget, Set<Listening>>();
const closed = new WeakSet<EventTarget>();

function captures(options: Options): boolean {
  return Boolean(typeof options === 'object' ? options?.capture : options);
}

function find(
  target: EventTarget,
  type: string,
  listener: unknown,
  options: Options,
): Listening | undefined {
  return [...(listening.get(target) ?? [])].find(
    (it) => it.type === type && it.listener === listener && it.capture === captures(options),
  );
}

function forget(target: EventTarget, entry: Listening | undefined): void {
  if (entry) listening.get(target)?.delete(entry);
  release(entry);
}

/** These go away with their one job, listeners and all. An open socket is listed by itself. */
function isShortLived(target: EventTarget): boolean {
  return [AbortSignal, FileReader, XMLHttpRequest, WebSocket, EventSource].some(
    (type) => target instanceof type,
  );
}

function nameOf(target: EventTarget): string {
  if (target === window) return 'window';
  if (target === document) return 'document';
  return target instanceof Element ? `<${target.localName}>` : target.constructor.name;
}

function noticeClosing(prototype: EventTarget, method: string): void {
  const close = Reflect.get(prototype, method) as () => void;
  Reflect.set(prototype, method, function (this: EventTarget) {
    close.call(this);
    closed.add(this);
  });
}

export function watchListeners(): void {
  const { addEventListener: add, removeEventListener: remove } = EventTarget.prototype;

  EventTarget.prototype.addEventListener = function wrapper(
    this: EventTarget | undefined,
    type,
    listener,
    options,
  ) {
    const target = this ?? window;
    const place = listener && readerCalling(wrapper);
    if (place && !isShortLived(target)) {
      const { once, signal }: AddEventListenerOptions = Object(options);
      const earlier = find(target, type, listener, options);
      // The browser ignores a listener that it already has.
      if (!earlier && !signal?.aborted) {
        const capture = captures(options);
        const entry: Listening = {
          kind: 'listener',
          label: `${type} on ${nameOf(target)}`,
          place,
          type,
          listener,
          capture,
          // A removed element is collected with its listeners.
          isAlive: () => !closed.has(target) && (!(target instanceof Node) || target.isConnected),
        };
        listening.set(target, (listening.get(target) ?? new Set()).add(entry));
        track(entry);
        const end = (): void => forget(target, entry);
        if (once) add.call(target, type, end, { once, capture, passive: true });
        if (signal instanceof AbortSignal) add.call(signal, 'abort', end);
      }
    }
    add.call(target, type, listener, options);
  };

  EventTarget.prototype.removeEventListener = function (
    this: EventTarget | undefined,
    type,
    listener,
    options,
  ) {
    const target = this ?? window;
    remove.call(target, type, listener, options);
    forget(target, find(target, type, listener, options));
  };

  noticeClosing(BroadcastChannel.prototype, 'close');
  noticeClosing(MessagePort.prototype, 'close');
  noticeClosing(Worker.prototype, 'terminate');
}
