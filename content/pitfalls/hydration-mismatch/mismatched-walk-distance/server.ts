import type { ReactNode } from 'react';
import { renderToString } from 'react-dom/server';

/** Renders as a server would: without the visitor's storage. */
export function renderOnServer(page: ReactNode): string {
  const storage = localStorage;
  setStorage(undefined);
  try {
    return renderToString(page);
  } finally {
    setStorage(storage);
  }
}

function setStorage(value: Storage | undefined): void {
  Object.defineProperty(window, 'localStorage', {
    configurable: true,
    value,
  });
}
