import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { usePagination, type UsePaginationOptions } from './usePagination';

function setup(initialProps: UsePaginationOptions) {
  return renderHook(usePagination, { initialProps, wrapper: StrictMode });
}

describe('usePagination', () => {
  it('walks from page 1 to a short last page', () => {
    const { result } = setup({ total: 15 });
    expect(result.current).toMatchObject({
      page: 1,
      pageCount: 2,
      start: 0,
      end: 10,
      hasPrevious: false,
      hasNext: true,
    });
    act(() => result.current.next());
    expect(result.current).toMatchObject({
      page: 2,
      start: 10,
      end: 15,
      hasPrevious: true,
      hasNext: false,
    });
  });

  it('counts each move in one event, but none past an end', () => {
    const { result } = setup({ total: 30 });
    const { next, previous } = result.current;
    act(() =>
      [previous, next, next, next, next, previous].forEach((move) => move()),
    );
    expect(result.current.page).toBe(2);
  });

  it.each([
    [99, 5],
    [Infinity, 5],
    [-1, 1],
    [2.7, 2],
    [NaN, 3],
  ])('takes setPage(%d) to page %d', (wanted, page) => {
    const { result } = setup({ total: 50, initialPage: 3 });
    act(() => result.current.setPage(wanted));
    expect(result.current.page).toBe(page);
  });

  it('never reports a page that is gone, and does not jump back to it', () => {
    const seen = new Set<string>();
    const { rerender } = renderHook(
      (total) => {
        const { page, pageCount, start, end } = usePagination({
          total,
          initialPage: 5,
        });
        seen.add(`${page}/${pageCount}: ${start}-${end}`);
      },
      { initialProps: 50 },
    );
    rerender(0);
    rerender(50);
    expect([...seen]).toEqual(['5/5: 40-50', '1/1: 0-0', '1/5: 0-10']);
  });

  it('keeps its page while the total is unknown', () => {
    const { result, rerender } = setup({ initialPage: 7 });
    expect(result.current).toMatchObject({
      page: 7,
      pageCount: 7,
      hasNext: true,
    });
    rerender({ total: 45 });
    rerender({ total: null });
    expect(result.current.page).toBe(5);
  });

  it('reaches a page that the same event creates', () => {
    const { result, rerender } = setup({ total: 10 });
    act(() => {
      rerender({ total: 11 });
      result.current.setPage(2);
    });
    expect(result.current.page).toBe(2);
    act(() => {
      result.current.setPageSize(2);
      result.current.setPage(4);
    });
    expect(result.current).toMatchObject({ page: 4, pageSize: 2 });
  });

  it('keeps the first item in view when the size changes either way', () => {
    const { result, rerender } = setup({ total: 100, initialPage: 4 });
    act(() => result.current.setPageSize(25));
    rerender({ total: 100 });
    expect(result.current).toMatchObject({ page: 2, pageSize: 25 });
    rerender({ total: 100, pageSize: 5 });
    expect(result.current).toMatchObject({ page: 6, pageSize: 5, start: 25 });
  });

  it.each([0, -5, 2.5, NaN])('does not accept %d as a size', (size) => {
    const { result } = setup({ total: 30 });
    act(() => result.current.setPageSize(size));
    expect(result.current.pageSize).toBe(10);
    vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(() => setup({ pageSize: size })).toThrow(/pageSize must be/);
  });

  it.each([-1, NaN])('refuses a total of %d', (total) => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(() => setup({ total })).toThrow(/total must be/);
  });

  it('keeps its actions when the options change', () => {
    const { result, rerender } = setup({ total: 5 });
    const { next, previous, setPage, setPageSize } = result.current;
    rerender({ total: 50, pageSize: 5 });
    act(() => next());
    expect(result.current).toMatchObject({
      page: 2,
      next,
      previous,
      setPage,
      setPageSize,
    });
  });
});
