import type { Runner } from '@/components/session/runner';

/** Demos that the reader scrolled past keep their state, up to this many. */
const MAX_OFF_SCREEN = 3;
const NEAR = '300px';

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
