import { act, fireEvent, render, renderHook } from '@testing-library/react';
import { createElement as h } from 'react';
import { describe, expect, it } from 'vitest';
import { useInput } from './useInput';

/** Renders the hook's props on a real control. */
function bind(
  initial: string | number | boolean | string[],
  tag: string,
  props = {},
) {
  const values: unknown[] = [];
  function Field() {
    const input = useInput(initial);
    values.push(input.value);
    return h(tag, { ...props, ...input.props });
  }
  const control = render(h(Field)).container.firstChild as HTMLInputElement;
  const type = (value: string) =>
    fireEvent.change(control, { target: { value } });
  return { control, type, value: () => values.at(-1) };
}

describe('useInput', () => {
  it('keeps text as text, even in a number field', () => {
    const { type, value } = bind('', 'input', { type: 'number' });
    type('007');
    expect(value()).toBe('007');
  });

  it('reads numbers, and lets the field be empty', () => {
    const { control, type, value } = bind(2, 'input', { type: 'number' });
    type('');
    expect([value(), control.value]).toEqual([NaN, '']);
    type('1.50');
    expect([value(), control.value]).toEqual([1.5, '1.50']);
  });

  it('reads a checkbox', () => {
    const { control, value } = bind(false, 'input', { type: 'checkbox' });
    fireEvent.click(control);
    expect([value(), control.checked]).toEqual([true, true]);
  });

  it('reads a select as a number, and a multiple one as a list', () => {
    const children = [1, 2].map((n) => h('option', { key: n }, n));
    const one = bind(1, 'select', { children });
    one.type('2');
    expect(one.value()).toBe(2);

    const many = bind(['1'], 'select', { children, multiple: true });
    many.control.querySelectorAll('option')[1]!.selected = true;
    fireEvent.change(many.control);
    expect(many.value()).toEqual(['1', '2']);
  });

  it('stores a file, not the path that the browser makes up', () => {
    const file = new File(['x'], 'cv.pdf');
    const { control, value } = bind('', 'input', { type: 'file' });
    fireEvent.change(control, { target: { files: [file] } });
    expect(value()).toBe(file);
  });

  it('takes several files through fileProps, and is clean with none', () => {
    function Photos() {
      const { fileProps, value, dirty } = useInput<File[]>([]);
      const title = dirty ? value.map(({ name }) => name).join() : 'clean';
      return h('input', { ...fileProps, title });
    }
    const input = render(h(Photos)).container.querySelector('input');
    expect([input.type, input.multiple]).toEqual(['file', true]);
    const titles = [['a.png', 'b.png'], []].map((names) => {
      const files = names.map((name) => new File(['x'], name));
      fireEvent.change(input, { target: { files } });
      return input.title;
    });
    expect(titles).toEqual(['a.png,b.png', 'clean']);
  });

  it('chains updaters, and resets to the latest initial value', () => {
    const { result, rerender } = renderHook((n) => useInput(n), {
      initialProps: 0,
    });
    const { set, reset } = result.current;
    act(() => {
      set((n) => n + 1);
      set((n) => n + 1);
    });
    rerender(7);
    expect(result.current).toMatchObject({ value: 2, dirty: true, set, reset });
    act(() => reset());
    expect(result.current).toMatchObject({ value: 7, dirty: false });
  });

  it('is not dirty because an inline list is new', () => {
    const { result, rerender } = renderHook(() => useInput(['a']));
    rerender();
    expect(result.current.dirty).toBe(false);
  });

  it('is clean when the same options are chosen, in any order', () => {
    function Days() {
      const { props, dirty } = useInput(['Tue', 'Mon']);
      const options = ['Mon', 'Tue'].map((key) => h('option', { key }, key));
      const title = dirty ? 'dirty' : 'clean';
      return h('select', { multiple: true, title, ...props }, options);
    }
    const select = render(h(Days)).container.querySelector('select');
    const titles = [false, true].map((selected) => {
      select.options[0].selected = selected;
      fireEvent.change(select);
      return select.title;
    });
    expect(titles).toEqual(['dirty', 'clean']);
  });
});
