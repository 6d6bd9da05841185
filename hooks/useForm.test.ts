import { act, fireEvent, render, renderHook } from '@testing-library/react';
import { createElement as h, StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { useForm, type UseFormOptions } from './useForm';

type Values = { name: string; age: number };
const required = (text: string) => !text && 'Required';

function mount(options: Partial<UseFormOptions<Values, unknown>> = {}) {
  const onSubmit = vi.fn(options.onSubmit);
  const hook = renderHook(
    (initialValues) =>
      useForm({ ...options, initialValues: { ...initialValues }, onSubmit }),
    {
      initialProps: { name: '', age: 0 },
      wrapper: StrictMode,
    },
  );
  const { setValue, handleSubmit } = hook.result.current;
  return {
    ...hook,
    onSubmit,
    submit: () => act(() => handleSubmit()),
    set: (name: keyof Values, value: string | number) =>
      act(async () => setValue(name, value)),
  };
}

function gate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { wait: () => opened, open: () => act(async () => open()) };
}

describe('useForm: values', () => {
  it('is clean again once a box is unticked and ticked', () => {
    function Form() {
      const { field, dirty } = useForm({
        initialValues: { days: ['Mon', 'Tue'] },
        onSubmit() {},
      });
      const box = h('input', { type: 'checkbox', ...field('days', 'Mon') });
      return h('label', null, box, dirty ? 'dirty' : 'clean');
    }
    const { container } = render(h(Form));
    fireEvent.click(container.querySelector('input'));
    expect(container.textContent).toBe('dirty');
    fireEvent.click(container.querySelector('input'));
    expect(container.textContent).toBe('clean');
  });

  it('binds each kind of control, and focuses the first wrong one', async () => {
    const onSubmit = vi.fn();
    function Form() {
      const { field, handleSubmit } = useForm({
        initialValues: {
          name: '',
          age: 1,
          terms: false,
          size: 1,
          days: ['Mon'],
        },
        validate: { terms: (on) => !on && 'Tick', name: required },
        onSubmit,
      });
      return h(
        'form',
        { onSubmit: handleSubmit },
        h('input', { title: 'age', type: 'number', ...field('age') }),
        h('input', { title: 'name', ...field('name') }),
        h('input', { title: 'terms', type: 'checkbox', ...field('terms') }),
        h('input', { title: 'size', type: 'radio', ...field('size', 2) }),
        h('input', { title: 'Mon', type: 'checkbox', ...field('days', 'Mon') }),
        h('input', { title: 'Tue', type: 'checkbox', ...field('days', 'Tue') }),
      );
    }
    const { getByTitle: get, container } = render(h(Form));
    const submit = () =>
      act(async () => fireEvent.submit(container.firstChild!));
    expect(get('name').getAttribute('aria-invalid')).toBeNull();
    await submit();
    expect(document.activeElement).toBe(get('name'));
    expect(get('name').getAttribute('aria-invalid')).toBe('true');

    fireEvent.change(get('name'), { target: { value: 'Ada' } });
    fireEvent.change(get('age'), { target: { value: '36' } });
    for (const title of ['terms', 'size', 'Tue', 'Mon'])
      fireEvent.click(get(title));
    await submit();
    expect(onSubmit.mock.calls.map(([values]) => values)).toEqual([
      { name: 'Ada', age: 36, terms: true, size: 2, days: ['Tue'] },
    ]);
  });

  it('submits values that were set in the same event', async () => {
    const { result, onSubmit } = mount();
    await act(() => {
      result.current.setValue('age', (age) => age + 1);
      result.current.setValue('age', (age) => age + 1);
      return result.current.handleSubmit();
    });
    expect(onSubmit.mock.calls[0]?.[0]).toEqual({ name: '', age: 2 });
  });

  it('is dirty only while values differ, and resets to the latest initial ones', async () => {
    const { result, set, rerender } = mount();
    await set('name', 'Ada');
    expect(result.current.dirty).toBe(true);
    await set('name', '');
    expect(result.current.dirty).toBe(false);
    act(() => result.current.field('name').onBlur());
    expect(result.current.touched).toEqual({ name: true });
    rerender({ name: 'Bo', age: 3 });
    expect(result.current.values.name).toBe('');
    act(() => result.current.reset());
    expect(result.current.values).toEqual({ name: 'Bo', age: 3 });
    expect(result.current.touched).toEqual({});
  });
});

describe('useForm: validation', () => {
  const schema = {
    '~standard': {
      validate: (input: unknown) =>
        (input as Values).name
          ? { value: input }
          : {
              issues: [
                { message: 'Required', path: [{ key: 'name' }] },
                { message: 'Second', path: ['name'] },
              ],
            },
    },
  };

  it.each<[string, UseFormOptions<Values, unknown>['validate']]>([
    ['rules', { name: [required, (text) => !text && 'Second'] }],
    ['a function', ({ name }) => ({ name: required(name) })],
    ['an async function', async ({ name }) => ({ name: required(name) })],
    ['a schema', schema],
    ['a callable schema', Object.assign(() => {}, schema)],
  ])('takes %s', async (_, validate) => {
    const { result, set, submit, onSubmit } = mount({ validate });
    expect(await submit()).toBe(false);
    expect(result.current.errors).toEqual({ name: 'Required' });
    expect(result.current.touched).toEqual({ name: true, age: true });
    await set('name', 'Ada');
    expect(result.current.errors).toEqual({});
    expect(await submit()).toBe(true);
    expect(onSubmit).toHaveBeenCalledTimes(1);
  });

  it("submits a schema's output, and files a pathless issue under root", async () => {
    const validate = (input: unknown) =>
      (input as Values).age
        ? { value: 'parsed' }
        : { issues: [{ message: 'Empty' }] };
    const { result, set, submit, onSubmit } = mount({
      validate: { '~standard': { validate } },
    });
    expect(result.current.errors).toEqual({ root: 'Empty' });
    await set('age', 1);
    await submit();
    expect(onSubmit.mock.calls[0]?.[0]).toBe('parsed');
  });

  it('runs a rule again when another field that it reads changes', async () => {
    const { result, set } = mount({
      validate: {
        name: async (name, { values }) => values.age > 17 && required(name),
      },
    });
    await set('age', 17);
    expect(result.current.errors).toEqual({});
    await set('age', 18);
    expect(result.current.errors).toEqual({ name: 'Required' });
  });

  it('spares a slow rule when other fields change, but asks again on submit', async () => {
    const taken = vi.fn(async (): Promise<string | false> => false);
    const { result, set, submit } = mount({ validate: { name: taken } });
    await set('name', 'Ada');
    taken.mockClear().mockResolvedValue('Taken');
    await set('age', 1);
    expect(taken).not.toHaveBeenCalled();
    expect(await submit()).toBe(false);
    expect(result.current.errors).toEqual({ name: 'Taken' });
    await set('age', 2);
    expect(result.current.errors).toEqual({ name: 'Taken' });
  });

  it('validates again when deps change, even after a submit', async () => {
    const { result, rerender } = renderHook(
      (left) =>
        useForm({
          initialValues: { seats: 3 },
          validate: { seats: async (seats) => seats > left && 'Too many' },
          deps: [left],
          onSubmit: () => {},
        }),
      { initialProps: 2 },
    );
    await act(() => result.current.handleSubmit());
    expect(result.current.errors).toEqual({ seats: 'Too many' });
    await act(async () => rerender(5));
    expect(result.current.errors).toEqual({});
  });

  it('ignores a late answer about an older value', async () => {
    const { wait, open } = gate();
    const { result, set } = mount({
      validate: {
        name: (name) => name === 'old' && wait().then(() => 'Taken'),
      },
    });
    await set('name', 'old');
    expect(result.current.validating).toBe(true);
    await set('name', 'new');
    await open();
    expect(result.current.errors).toEqual({});
  });

  it('checks and touches only the fields that it is asked to', async () => {
    const { result } = mount({ validate: { name: required } });
    expect(await act(() => result.current.check(['age']))).toBe(true);
    expect(result.current.touched).toEqual({ age: true });
    expect(await act(() => result.current.check())).toBe(false);
  });

  it('does not submit when the validator throws', async () => {
    const { result, submit, onSubmit } = mount({
      validate: () => Promise.reject(new Error('Down')),
    });
    expect(await submit()).toBe(false);
    expect(result.current.error?.message).toBe('Down');
    expect(onSubmit).not.toHaveBeenCalled();
  });
});

describe('useForm: submitting', () => {
  it('submits once for two presses, even with a reset between', async () => {
    const { wait, open } = gate();
    const { result, submit, onSubmit } = mount({ onSubmit: wait });
    await act(async () => {
      result.current.handleSubmit();
      result.current.handleSubmit();
    });
    act(() => result.current.reset());
    expect(await submit()).toBe(false);
    expect(result.current.submitting).toBe(true);
    await open();
    expect(onSubmit).toHaveBeenCalledTimes(1);
    expect(result.current.submitting).toBe(false);
  });

  it('reports what onSubmit throws, keeps the values and allows a retry', async () => {
    const { result, set, submit, onSubmit } = mount();
    const error = new Error('Down');
    onSubmit.mockRejectedValueOnce(error);
    await set('name', 'Ada');
    expect(await submit()).toBe(false);
    expect(result.current).toMatchObject({
      error,
      submitting: false,
      values: { name: 'Ada' },
    });
    expect(await submit()).toBe(true);
    expect(result.current.error).toBeUndefined();
  });

  it("shows a server's message until that field changes", async () => {
    const { result, set, submit } = mount({
      onSubmit: (_, { setError }) => setError('name', 'Taken'),
    });
    await submit();
    await set('age', 1);
    expect(result.current.errors).toEqual({ name: 'Taken' });
    await set('name', 'Bo');
    expect(result.current.errors).toEqual({});
  });

  it.each(['unmount', 'reset'])(
    'drops a submit that is still validating at %s',
    async (how) => {
      const { wait, open } = gate();
      const { result, unmount, onSubmit } = mount({ validate: wait });
      act(() => void result.current.handleSubmit());
      if (how === 'unmount') unmount();
      else act(() => result.current.reset());
      await open();
      expect(onSubmit).not.toHaveBeenCalled();
    },
  );
});
