import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { useFieldArray } from './useFieldArray';
import { useForm } from './useForm';

const row = (name: string) => ({ name, tags: ['x', 'y'] });

function mount(names: string[], options = {}) {
  const { result, rerender } = renderHook(
    (inner) => {
      const form = useForm({
        initialValues: { items: names.map(row) },
        onSubmit() {},
        ...options,
      });
      return {
        form,
        list: useFieldArray(form, 'items'),
        tags: useFieldArray(form, `items.${inner}.tags`),
      };
    },
    { wrapper: StrictMode, initialProps: 0 },
  );
  return {
    ...result.current.list,
    result,
    rerender,
    names: () =>
      result.current.form.values.items.map(({ name }) => name).join(''),
    keys: () => result.current.list.rows.map(({ key }) => key),
  };
}

describe('useFieldArray', () => {
  it('adds, moves and removes rows in one event, each with its own key', () => {
    const { append, insert, move, remove, names, keys, result } = mount([
      'a',
      'b',
      'c',
    ]);
    const [a, b, c] = keys();
    act(() => {
      remove(2);
      append(row('d'));
      insert(0, row('e'));
      move(1, 2);
    });
    expect(names()).toBe('ebad');
    expect(keys().slice(1, 3)).toEqual([b, a]);
    expect(new Set([...keys(), c]).size).toBe(5);
    expect(result.current.list.rows[3].name).toBe('items.3');
  });

  it('ignores an index that is not in the list', () => {
    const { move, remove, insert, names, result } = mount(['a', 'b']);
    const { values } = result.current.form;
    act(() => {
      for (const index of [-1, 2, 0.5, NaN]) {
        remove(index);
        move(0, index);
        move(index, 0);
      }
    });
    expect(result.current.form.values).toBe(values);
    act(() => insert(-1, row('c')));
    act(() => insert(9, row('d')));
    expect(names()).toBe('cabd');
  });

  it('takes errors and touched fields along', () => {
    const { move, remove, append, result } = mount(['a', '', 'c'], {
      validate: { 'items.*.name': (name) => !name && 'Required' },
    });
    act(() => {
      result.current.form.field('items.1.name').onBlur();
      result.current.form.setError('items.2.name', 'Sold out');
    });
    act(() => move(2, 0));
    expect(result.current.form.errors).toEqual({
      'items.0.name': 'Sold out',
      'items.2.name': 'Required',
    });
    act(() => remove(0));
    act(() => append(row('d')));
    expect(result.current.form.errors).toEqual({ 'items.1.name': 'Required' });
    expect(result.current.form.touched).toEqual({ 'items.1.name': true });
  });

  it("moves a slow rule's question with its row, and aborts a removed row's", async () => {
    const asked = new Map();
    const rule = vi.fn(
      (name, { signal }) =>
        new Promise((answer) => asked.set(name, { answer, signal })),
    );
    const { remove, result } = mount(['a', 'b'], {
      validate: { 'items.*.name': rule },
    });
    rule.mockClear();
    act(() => remove(0));
    await act(async () => asked.get('b').answer('Taken'));
    expect(result.current.form.errors).toEqual({ 'items.0.name': 'Taken' });
    expect(asked.get('a').signal.aborted).toBe(true);
    expect(rule).not.toHaveBeenCalled();
  });

  it("gives a server's message to the row that was sent", async () => {
    let reply;
    const { remove, result } = mount(['a', 'b'], {
      async onSubmit(_, { setError }) {
        await new Promise((resolve) => (reply = resolve));
        setError('items.1.name', 'About b');
        setError('items.0.name', 'About a');
      },
    });
    await act(async () => void result.current.form.handleSubmit());
    act(() => remove(0));
    await act(async () => reply());
    expect(result.current.form.errors).toEqual({ 'items.0.name': 'About b' });
  });

  it('keeps the keys of a list inside a row that moves', () => {
    const { move, result, rerender } = mount(['a', 'b']);
    act(() => result.current.tags.move(0, 1));
    const keys = result.current.tags.rows.map(({ key }) => key);
    act(() => move(0, 1));
    rerender(1);
    expect(result.current.tags.rows.map(({ key }) => key)).toEqual(keys);
    act(() => result.current.tags.remove(0));
    expect(result.current.form.values.items[1].tags).toEqual(['x']);
  });

  it('keeps its rows through typing, and follows a reset', () => {
    const { remove, keys, result } = mount(['a', 'b']);
    const { rows } = result.current.list;
    act(() => result.current.form.setValue('items.0.name', 'z'));
    expect(result.current.list.rows).toBe(rows);
    act(() => remove(0));
    act(() => result.current.form.reset());
    expect(new Set(keys()).size).toBe(2);
  });
});
