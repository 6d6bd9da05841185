import { cleanup } from '@testing-library/react';
import { afterEach, vi } from 'vitest';

// Testing Library sets this itself only when the runner's functions are globals.
Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

afterEach(() => {
  cleanup();
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});
