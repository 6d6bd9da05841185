import type { Runner } from '@/sandbox/session/runner';
import { NEAR } from '@/sandbox/host/viewport';

/** Demos that the reader scrolled past keep their state, up to this many. */
const MAX_OFF_SCREEN = 3;

const offScreen = new Set<Runner>();

/** Starts a demo when `element` nears the viewport. The returned function suspends it. */
export function runWhenNear(element: Element, runner: Runner): () => void {
  let started = false;
  const observer = new IntersectionObserver(
    (entries) => {
      if (entries.at(-1)?.isIntersecting) {
        started = true;
        offScreen.delete(runner);
        runner.start();
      } else if (started) {
        offScreen.add(runner);
        for (const oldest of [...offScreen].slice(0, -MAX_OFF_SCREEN)) {
          offScreen.delete(oldest);
          oldest.suspend();
        }
      } else {
        // The reader scrolled on before hydration, and no one watches the frame that started early.
        runner.suspend();
      }
    },
    { rootMargin: NEAR },
  );
  observer.observe(element);
  return () => {
    observer.disconnect();
    offScreen.delete(runner);
    runner.suspend();
  };
}
