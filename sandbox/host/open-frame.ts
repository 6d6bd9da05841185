import { fetchAsset } from './assets';
import { frameDocument } from './frame-document';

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

/** Adds an isolated frame to `container`, and starts it. */
export function openFrame(container: HTMLElement, title: string, setup: FrameSetup): OpenFrame {
  const element = document.createElement('iframe');
  element.title = title;
  // Never allow-same-origin: with it, the frame's code could lift its own sandbox.
  element.setAttribute('sandbox', 'allow-scripts allow-forms allow-modals');
  element.allow = 'clipboard-write *';
  element.srcdoc = frameDocument(setup.online);

  const { port1, port2 } = new MessageChannel();
  const loaded = new Promise((resolve) =>
    element.addEventListener('load', resolve, { once: true }),
  );
  const handedOver = Promise.all([Promise.all(setup.scripts.map(fetchAsset)), loaded]).then(
    // The frame's origin is opaque, so it can't be named.
    ([scripts]) => element.contentWindow?.postMessage(scripts, '*', [port2]),
  );
  container.append(element);
  return { element, port: port1, handedOver };
}
