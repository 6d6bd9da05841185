import { fetchScript } from '../download/assets';
import { frameDocument } from './frame-document';
import { pageTheme } from './theme';

export interface FrameSetup {
  /** Files of public/sandbox/, in the order that they run. */
  scripts: string[];
  /** Lets the code reach real addresses. */
  online: boolean;
}

export interface OpenFrame {
  element: HTMLIFrameElement;
  /** The only way in or out. What is posted to it waits until the frame has started. */
  port: MessagePort;
  /** Settles when the frame has been handed its scripts, or they failed to download. */
  handedOver: Promise<void>;
}

const booting = new WeakMap<HTMLIFrameElement, (port: MessagePort) => void>();

/** Only a frame's first message counts, and it is sent before any of the reader's code runs. */
function onBootMessage({ source, ports: [port] }: MessageEvent): void {
  if (!port) return;
  for (const element of document.getElementsByTagName('iframe')) {
    if (element.contentWindow === source) booting.get(element)?.(port);
  }
}

/** Adds an isolated frame to `container`, and starts it. */
export function openFrame(container: HTMLElement, title: string, setup: FrameSetup): OpenFrame {
  const element = document.createElement('iframe');
  element.title = title;
  // Never allow-same-origin: with it, the frame's code could lift its own sandbox.
  element.setAttribute('sandbox', 'allow-scripts allow-forms allow-modals');
  element.allow = 'clipboard-write *';
  element.srcdoc = frameDocument(setup.online, pageTheme());

  const { port1, port2 } = new MessageChannel();
  const loaded = new Promise((resolve) =>
    element.addEventListener('load', resolve, { once: true }),
  );
  // The frame speaks first. An answer on its port leaves at once, where a message to its window
  // would queue behind the page's layout.
  addEventListener('message', onBootMessage);
  const asked = new Promise<MessagePort>((resolve) => booting.set(element, resolve));
  const handedOver = Promise.all([Promise.all(setup.scripts.map(fetchScript)), asked]).then(
    async ([scripts, answer]) => {
      answer.postMessage(scripts, [port2]);
      answer.close();
      await loaded;
    },
  );
  container.append(element);
  return { element, port: port1, handedOver };
}
