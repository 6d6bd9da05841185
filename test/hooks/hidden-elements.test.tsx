import { act, fireEvent, render, screen } from '@testing-library/react';
import * as React from 'react';
import { lazy, Suspense, useRef } from 'react';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { useElementSize } from '@/hooks/useElementSize';
import { useEventListener } from '@/hooks/useEventListener';
import { useIntersectionObserver } from '@/hooks/useIntersectionObserver';
import { isReact18 } from './hidden';

const observers = new Set<{ look: () => void }>();
const displayed = (node) =>
  !node || (node.style.display !== 'none' && displayed(node.parentElement));
let inView;

/** As in a browser, an observer reports at first, and then only on a change. */
class Observer {
  constructor(notify) {
    this.notify = notify;
  }
  observe(element) {
    this.element = element;
    observers.add(this);
  }
  disconnect() {
    observers.delete(this);
  }
  look() {
    const visible = inView && displayed(this.element);
    if (visible === this.visible) return;
    this.visible = visible;
    this.notify([{ isIntersecting: visible, intersectionRatio: Number(visible) }]);
  }
}

const frame = () => act(async () => [...observers].forEach((observer) => observer.look()));

function slowChart() {
  let arrive;
  const code = new Promise((resolve) => (arrive = () => resolve({ default: () => 'Chart' })));
  return { Chart: lazy(() => code), arrive: () => act(async () => arrive()) };
}

beforeEach(() => {
  inView = true;
  vi.stubGlobal('ResizeObserver', Observer);
  vi.stubGlobal('IntersectionObserver', Observer);
  vi.spyOn(HTMLElement.prototype, 'offsetWidth', 'get').mockImplementation(function () {
    return displayed(this) ? 240 : 0;
  });
});

function useHasWidth() {
  const [ref, { width }] = useElementSize();
  return [ref, width > 0];
}
function useInView(once = false) {
  const [ref, entry] = useIntersectionObserver({ once });
  return [ref, Boolean(entry?.isIntersecting)];
}
const useSeen = () => useInView(true);

describe.each([
  ['useElementSize', useHasWidth],
  ['useIntersectionObserver', useInView],
  ['useIntersectionObserver with once', useSeen],
])('%s', (_, useReady) => {
  it.each(['above', 'below'])('shows one fallback when Suspense is %s the hook', async (place) => {
    const { Chart, arrive } = slowChart();
    let fallbacks = 0;
    const count = (node) => void (node && fallbacks++);
    const boundary = (child) => <Suspense fallback={<p ref={count} />}>{child}</Suspense>;
    function Card() {
      const [ref, ready] = useReady();
      const figure = <figure ref={ref}>{ready && <Chart />}</figure>;
      return place === 'below' ? boundary(figure) : figure;
    }
    const { container } = render(place === 'above' ? boundary(<Card />) : <Card />);
    for (let i = 0; i < 4; i++) await frame();
    await arrive();
    await frame();
    expect({ fallbacks, text: container.textContent }).toEqual({ fallbacks: 1, text: 'Chart' });
  });

  it.skipIf(isReact18)('keeps its content while Activity hides it', async () => {
    function Card() {
      const [ref, ready] = useReady();
      return <div ref={ref}>{ready && <input />}</div>;
    }
    const tree = (mode) => (
      <React.Activity mode={mode}>
        <Card />
      </React.Activity>
    );
    const { rerender } = render(tree('visible'));
    await frame();
    const input = screen.getByRole('textbox');
    for (const mode of ['hidden', 'visible']) {
      rerender(tree(mode));
      await frame();
    }
    expect(screen.getByRole('textbox')).toBe(input);
  });

  it.each(['removed', 'without the ref', 'removed while hidden'])(
    'forgets an element that is %s',
    async (fate) => {
      const { Chart } = slowChart();
      function Card({ gone = false }) {
        const [ref, ready] = useReady();
        const figure = (
          <Suspense>
            <figure ref={gone ? null : ref}>
              {ready && fate === 'removed while hidden' && <Chart />}
            </figure>
          </Suspense>
        );
        return <div title={String(ready)}>{(!gone || fate === 'without the ref') && figure}</div>;
      }
      const { container, rerender } = render(<Card />);
      await frame();
      expect(container.firstChild.title).toBe('true');
      rerender(<Card gone />);
      expect(container.firstChild.title).toBe('false');
      expect(observers.size).toBe(0);
    },
  );
});

it('useIntersectionObserver notices a scroll that happened behind a fallback', async () => {
  const { Chart, arrive } = slowChart();
  function Card() {
    const [ref, ready] = useInView();
    return <figure ref={ref}>{ready ? <Chart /> : 'Out of view'}</figure>;
  }
  const { container } = render(
    <Suspense>
      <Card />
    </Suspense>,
  );
  await frame();
  await frame();
  inView = false;
  await arrive();
  await frame();
  expect(container.textContent).toBe('Out of view');
});

it('useEventListener still hears an element that Suspense hid for a while', async () => {
  const { Chart, arrive } = slowChart();
  const heard = vi.fn();
  function Card({ open = false }) {
    const ref = useRef(null);
    useEventListener('click', heard, ref);
    return (
      <Suspense>
        <button ref={ref}>{open && <Chart />}</button>
      </Suspense>
    );
  }
  render(<Card />).rerender(<Card open />);
  await arrive();
  fireEvent.click(screen.getByRole('button'));
  expect(heard).toHaveBeenCalledTimes(1);
});
