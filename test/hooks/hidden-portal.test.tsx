import { act, render } from '@testing-library/react';
import { lazy, Suspense } from 'react';
import { createPortal } from 'react-dom';
import { beforeEach, expect, it, vi } from 'vitest';
import { useElementSize } from 'hookbook';

beforeEach(() => {
  vi.stubGlobal(
    'ResizeObserver',
    class {
      observe() {}
      disconnect() {}
    },
  );
  vi.spyOn(HTMLElement.prototype, 'offsetWidth', 'get').mockReturnValue(300);
});

// React 18 detaches the ref of such an element without hiding it.
it('settles when the child of an element in a nested portal suspends', async () => {
  let arrive;
  const Chart = lazy(() => new Promise((resolve) => (arrive = resolve)));
  const widths = [];

  function Report() {
    const [ref, { width }] = useElementSize();
    if (widths.push(width) > 20) throw new Error('It renders without end.');
    const figure = <figure ref={ref}>{width > 0 && <Chart />}</figure>;
    return (
      <Suspense fallback="Loading">
        <div>{createPortal(figure, document.body)}</div>
      </Suspense>
    );
  }

  await act(async () => void render(<Report />));
  await act(async () => arrive({ default: () => 'Chart' }));
  expect(document.body.textContent).toBe('Chart');
  expect(widths.at(-1)).toBe(300);
});

it('still forgets an element each time that its ref is taken off', () => {
  function Measured({ on }) {
    const [ref, { width }] = useElementSize();
    return <figure ref={on ? ref : null}>{width}</figure>;
  }
  const { container, rerender } = render(<Measured on />);
  for (const on of [false, true, false, true, false]) {
    rerender(<Measured on={on} />);
    expect(container.textContent).toBe(on ? '300' : '0');
  }
});
