import type { ReactNode, Ref } from 'react';
import { find, type Scenario } from '../harness';

export interface ScrollProps {
  lines: string[];
}

export const ROW_HEIGHT = 40;
export const OVERSCAN = 5;

interface ViewProps {
  ref: Ref<HTMLElement>;
  height: number;
  children: ReactNode;
}

export function ListView({ ref, height, children }: ViewProps): ReactNode {
  return (
    <section ref={ref} style={{ height: 10 * ROW_HEIGHT, overflow: 'auto' }}>
      <div style={{ height, position: 'relative' }}>{children}</div>
    </section>
  );
}

export function Row({ top, text }: { top: number; text?: string }): ReactNode {
  return <div style={{ position: 'absolute', top, height: ROW_HEIGHT }}>{text}</div>;
}

/** Stops half way down a row, where every contender has the same rows to render. */
const scrollTo = (row: (count: number) => number) => () => {
  const box = find('section');
  box.scrollTop = (Math.floor(row(box.scrollHeight / ROW_HEIGHT)) + 0.5) * ROW_HEIGHT;
};

const FRAMES = Array.from({ length: 30 }, (_, index) => index + 1);

export const scenario: Scenario<ScrollProps> = {
  props: (size) => ({ lines: Array.from({ length: size }, (_, index) => `Line ${index + 1}`) }),
  steps: [
    { name: 'Scroll by three rows', actions: FRAMES.map((frame) => scrollTo(() => 3 * frame)) },
    {
      name: 'Drag the scrollbar',
      actions: FRAMES.map((frame) => scrollTo((count) => (count * frame) / (FRAMES.length + 1))),
    },
  ],
  read() {
    const { scrollTop, clientHeight } = find('section');
    const rows = [...document.querySelectorAll<HTMLElement>('section > div > div')];
    return rows
      .filter(({ offsetTop }) => offsetTop < scrollTop + clientHeight)
      .map((row) => `${row.textContent} at ${row.offsetTop - scrollTop}`)
      .join();
  },
};
