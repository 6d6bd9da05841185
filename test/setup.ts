import { cleanup } from '@testing-library/react';
import { afterAll, afterEach, vi } from 'vitest';

// Testing Library sets this itself only when the runner's functions are globals.
Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

afterEach(() => {
  cleanup();
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

// Test files share one jsdom. Each must still find an empty page, and hooks with no module state.
afterAll(() => {
  vi.resetModules();
  vi.unstubAllEnvs();
  if (typeof window === 'undefined') return;
  document.head.replaceChildren();
  document.body.replaceChildren();
  localStorage.clear();
  sessionStorage.clear();
});
