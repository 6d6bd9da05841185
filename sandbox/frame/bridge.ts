import type { FrameMessage, PageMessage } from '../protocol';

interface Shared {
  port: MessagePort;
  /** What `require` gives for a package's name. An extra script may add to it. */
  packages: Record<string, unknown>;
}

// The frame's first script sets this global, and removes it before any reader code runs.
// Every script that the frame is handed has its own copy of this module, and so shares the port.
const shared = (self as unknown as { __hookbook: Shared }).__hookbook;
const post = shared.port.postMessage.bind(shared.port);
const { stringify } = JSON;

export const packages = shared.packages;

export function send(message: FrameMessage): void {
  post(stringify(message));
}

export function receive<Type extends PageMessage['type']>(
  type: Type,
  handle: (message: Extract<PageMessage, { type: Type }>) => void,
): void {
  shared.port.addEventListener('message', ({ data }) => {
    if (data.type === type) handle(data);
  });
}
