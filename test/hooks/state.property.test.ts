import { act, cleanup, fireEvent, renderHook } from '@testing-library/react';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { usePagination } from '@/hooks/usePagination';
import { useUndoable } from '@/hooks/useUndoable';
import { useVirtualList } from '@/hooks/useVirtualList';

const SETTINGS = { seed: 20_260_301, numRuns: 150 };
const range = (length: number) => Array.from({ length }, (_, i) => i);
const total = fc.nat(120);
const pageSize = fc.integer({ min: 1, max: 30 });

it('usePagination: paging forward shows each item once, in order', () => {
  const property = fc.property(total, pageSize, (total, pageSize) => {
    const { result } = renderHook(() => usePagination({ total, pageSize }));
    const pages = [];
    for (let i = 0; i < result.current.pageCount; i++) {
      expect(result.current.hasNext).toBe(i < result.current.pageCount - 1);
      pages.push(range(total).slice(result.current.start, result.current.end));
      act(() => result.current.next());
    }
    expect(pages.flat()).toEqual(range(total));
    expect(pages.slice(0, -1).every((page) => page.length === pageSize)).toBe(true);
  });
  fc.assert(property.afterEach(cleanup), SETTINGS);
});

it('usePagination: any sequence ends on the nearest page that exists', () => {
  const step = fc.oneof(
    fc.tuple(fc.constant('total'), total),
    fc.tuple(fc.constant('size'), pageSize),
    fc.tuple(fc.constant('page'), fc.integer({ min: -3, max: 40 })),
    fc.tuple(fc.constant('move'), fc.constantFrom(-1, 1)),
  );
  const property = fc.property(
    total,
    fc.array(step, { size: 'medium', maxLength: 25 }),
    (total, steps) => {
      const { result, rerender } = renderHook(usePagination, { initialProps: { total } });
      for (const [kind, n] of steps) {
        const before = result.current;
        if (kind === 'total') rerender({ total: (total = n) });
        if (kind === 'size') act(() => before.setPageSize(n));
        if (kind === 'page') act(() => before.setPage(n));
        if (kind === 'move') act(() => (n > 0 ? before.next() : before.previous()));

        const { page, pageCount, start, end } = result.current;
        expect(end > start).toBe(total > 0);
        expect(end).toBeLessThanOrEqual(total);
        if (kind === 'size') {
          expect(range(n).map((i) => start + i)).toContain(before.start);
        } else {
          const wanted = { total: before.page, page: n, move: before.page + n }[kind];
          expect(page).toBe(Math.max(1, Math.min(wanted, pageCount)));
        }
      }
    },
  );
  fc.assert(property.afterEach(cleanup), SETTINGS);
});

it('useUndoable: behaves as a timeline with a cursor, however calls are batched', () => {
  const step = fc.oneof(fc.nat(3), fc.constantFrom('undo', 'redo'));
  const batches = fc.array(fc.array(step, { maxLength: 5 }), { maxLength: 12 });
  const property = fc.property(fc.nat(6), batches, (limit, batches) => {
    const { result } = renderHook(() => useUndoable(0, { limit }));
    const [, set, controls] = result.current;
    let timeline = [0];
    let cursor = 0;
    for (const batch of batches) {
      act(() => batch.forEach((step) => (typeof step === 'number' ? set(step) : controls[step]())));
      for (const step of batch) {
        if (step === 'undo') cursor = Math.max(cursor - 1, 0);
        else if (step === 'redo') cursor = Math.min(cursor + 1, timeline.length - 1);
        else if (step !== timeline[cursor]) {
          timeline = [...timeline.slice(0, cursor + 1), step].slice(-(limit + 1));
          cursor = timeline.length - 1;
        }
      }
      expect(result.current).toMatchObject([
        timeline[cursor],
        set,
        { canUndo: cursor > 0, canRedo: cursor < timeline.length - 1 },
      ]);
    }
  });
  fc.assert(property.afterEach(cleanup), SETTINGS);
});

it('useVirtualList: covers the view without gaps, and renders little else', () => {
  vi.stubGlobal(
    'ResizeObserver',
    class {
      observe() {}
      disconnect() {}
    },
  );
  const layout = fc.record({
    count: fc.nat(400),
    itemHeight: fc.integer({ min: 20, max: 400 }).map((quarters) => quarters / 4),
    height: fc.nat(600),
    overscan: fc.nat(6),
    // Beyond 0 and 100 the browser is bouncing at an end.
    percents: fc.array(fc.integer({ min: -10, max: 110 }), { minLength: 1, maxLength: 5 }),
  });
  const property = fc.property(layout, ({ count, itemHeight, height, overscan, percents }) => {
    const items = range(count);
    const box = document.createElement('div');
    Object.defineProperty(box, 'offsetHeight', { value: height });
    const { result } = renderHook(() => useVirtualList(items, { itemHeight, overscan }));
    act(() => result.current.containerRef(box));

    for (const percent of percents) {
      const y = (Math.max(count * itemHeight - height, 0) * percent) / 100;
      fireEvent.scroll(box, { target: { scrollTop: y } });
      const { rows } = result.current;
      const inView = (i: number) => (i + 1) * itemHeight > y && i * itemHeight < y + height;
      const needed = items.filter((i) =>
        [i - overscan, i, i + overscan].some((j) => j in items && inView(j)),
      );
      const first = rows[0]?.index ?? 0;

      expect(rows.map((row) => row.item)).toEqual(expect.arrayContaining(needed));
      expect(rows).toEqual(
        range(rows.length).map((i) => ({
          item: first + i,
          index: first + i,
          top: (first + i) * itemHeight,
        })),
      );
      expect(rows.length).toBeLessThanOrEqual(height / itemHeight + 2 + 2 * overscan);
    }
  });
  fc.assert(property.afterEach(cleanup), SETTINGS);
});
