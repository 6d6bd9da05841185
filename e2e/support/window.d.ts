import type { Clock } from '@sinonjs/fake-timers';
import type axe from 'axe-core';

declare global {
  /** What functions find when Playwright runs them in a page or a demo's frame. */
  interface Window {
    axe: typeof axe;
    frozenClock?: Clock;
    next: { router: { push(path: string): void } };
  }
}
