import { act, fireEvent, render, renderHook } from '@testing-library/react';
import { createElement as h, memo, StrictMode } from 'react';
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

/** Renders the controls that `draw` returns, in a form. */
function show(options, draw) {
  const onSubmit = vi.fn(options.onSubmit);
  const seen = { form: undefined, renders: 0, onSubmit };
  function Form() {
    const form = useForm({ ...options, onSubmit });
    seen.form = form;
    seen.renders++;
    return h('form', { onSubmit: form.handleSubmit }, ...draw(form));
  }
  const element = render(h(Form)).container.firstChild;
  const inputs = element.childNodes;
  return Object.assign(seen, {
    inputs,
    type: (index, value) =>
      fireEvent.change(inputs[index], { target: { value } }),
    submit: () => act(async () => fireEvent.submit(element)),
  });
}

const textFields =
  (...names) =>
  ({ field }) =>
    names.map((name) => h('input', field(name)));

describe('useForm: names and paths', () => {
  it.each([
    'constructor',
    '__proto__',
    'toString',
    'querySelectorAll',
    'root',
    '~standard',
    'a.b',
    'a.*',
    '',
  ])('treats a field called "%s" like any other', async (name) => {
    const view = show(
      {
        initialValues: { a: { b: 'inner' }, [name]: 'ok' },
        validate: { [name]: required },
      },
      textFields(name),
    );
    expect([view.form.errors[name], view.form.touched[name]]).toEqual([
      undefined,
      undefined,
    ]);
    view.type(0, '');
    expect(view.form.errors[name]).toBe('Required');
    expect(view.inputs[0].getAttribute('aria-invalid')).toBeNull();
    await view.submit();
    expect(view.inputs[0].getAttribute('aria-invalid')).toBe('true');
    view.type(0, 'new');
    view.onSubmit.mockImplementation((_, { setError }) =>
      setError(name, 'Taken'),
    );
    await view.submit();
    expect(Object.entries(view.onSubmit.mock.calls[0][0])).toEqual([
      ['a', { b: 'inner' }],
      [name, 'new'],
    ]);
    expect(view.form.errors[name]).toBe('Taken');
  });

  it('keeps a new name whole unless it leads into an object', () => {
    const view = show(
      { initialValues: { home: undefined } },
      textFields('a.b', 'constructor', 'home.lines.0', 'home.__proto__.x'),
    );
    expect(view.inputs[1].value).toBe('');
    for (const index of [0, 1, 2, 3]) view.type(index, 'x');
    expect(JSON.stringify(view.form.values)).toBe(
      '{"home":{"lines":["x"],"__proto__":{"x":"x"}},"a.b":"x","constructor":"x"}',
    );
  });

  it('binds, checks and focuses nested fields, and copies only what changes', async () => {
    const initialValues = {
      address: { city: 'Oslo', zip: '' },
      items: [{ name: 'Tea' }, { name: '' }],
    };
    const view = show(
      {
        initialValues,
        validate: { 'address.city': required, 'items.*.name': required },
      },
      textFields('address.city', 'address.zip', 'items.0.name', 'items.1.name'),
    );
    expect(await act(() => view.form.check(['address']))).toBe(true);
    expect(view.form.touched).toEqual({
      address: true,
      'address.city': true,
      'address.zip': true,
    });
    expect(await act(() => view.form.check(['items']))).toBe(false);
    await view.submit();
    expect(view.form.errors).toEqual({ 'items.1.name': 'Required' });
    expect(document.activeElement).toBe(view.inputs[3]);
    view.type(3, 'Jam');
    expect(view.form.values.items).toEqual([{ name: 'Tea' }, { name: 'Jam' }]);
    expect(view.form.values.address).toBe(initialValues.address);
    expect(initialValues.items[1].name).toBe('');
  });

  it("files a schema's nested issue under its path and its first key", () => {
    const issues = [
      { message: 'One', path: ['items', 0, 'name'] },
      { message: 'Two', path: [{ key: 'items' }, { key: 1 }, { key: 'name' }] },
    ];
    const { result } = mount({
      validate: { '~standard': { validate: () => ({ issues }) } },
    });
    expect(result.current.errors).toEqual({
      items: 'One',
      'items.0.name': 'One',
      'items.1.name': 'Two',
    });
  });

  it("drops a server's message when its field is replaced from above", () => {
    const view = show(
      { initialValues: { to: { city: 'Oslo', zip: '1' } } },
      () => [],
    );
    act(() => {
      view.form.setError('to.city', 'Unknown');
      view.form.setError('to.zip', 'Short');
      view.form.setValue('to', { city: 'Bergen', zip: '1' });
    });
    expect(view.form.errors).toEqual({ 'to.zip': 'Short' });
  });
});

describe('useForm: kinds of control', () => {
  const [cv, photo] = ['cv.pdf', 'me.png'].map((name) => new File(['x'], name));
  const choose = (input, ...files) =>
    fireEvent.change(input, { target: { files } });

  it('goes by the control while a field has no value', () => {
    const complain = vi.spyOn(console, 'error');
    const view = show(
      { initialValues: { age: undefined, agreed: null, note: null } },
      ({ field }) => [
        h('input', { type: 'number', ...field('age') }),
        h('input', { type: 'checkbox', ...field('agreed') }),
        h('textarea', field('note')),
      ],
    );
    view.type(0, '42');
    fireEvent.click(view.inputs[1]);
    view.type(2, '7');
    expect(view.form.values).toEqual({ age: 42, agreed: true, note: '7' });
    view.type(0, '');
    expect(view.form.values.age).toBeUndefined();
    act(() => view.form.reset());
    expect(view.inputs[1].checked).toBe(false);
    expect(complain).not.toHaveBeenCalled();
  });

  it.each(['field', 'fileField'])('stores files through %s', (binder) => {
    const view = show({ initialValues: { one: null, many: [] } }, (form) =>
      ['one', 'many'].map((name) =>
        h('input', { type: 'file', ...form[binder](name) }),
      ),
    );
    choose(view.inputs[0], cv);
    choose(view.inputs[1], cv, photo);
    expect(view.form.values.one).toBe(cv);
    expect(view.form.values.many.map(({ name }) => name)).toEqual([
      'cv.pdf',
      'me.png',
    ]);
    choose(view.inputs[0]);
    choose(view.inputs[1]);
    expect(view.form).toMatchObject({
      values: { one: null, many: [] },
      dirty: false,
    });
  });

  it('passes values to and from a component as they are', () => {
    const view = show(
      {
        initialValues: { goal: null },
        validate: { goal: (goal) => !goal && 'Pick' },
      },
      () => [],
    );
    expect(view.form.valueField('goal').value).toBeNull();
    const looksLikeAnEvent = { target: { value: 5 } };
    act(() => view.form.valueField('goal').onChange(looksLikeAnEvent));
    expect(view.form.valueField('goal').value).toBe(looksLikeAnEvent);
    expect(view.form.errors).toEqual({});
  });

  it('renders once for a key press, and lets memoised controls skip it', () => {
    const drawn = [];
    const Input = memo((props) => (drawn.push(props.name), h('input', props)));
    const view = show(
      {
        initialValues: { a: '', b: '', days: [], n: '' },
        validate: { a: required, b: required },
      },
      ({ field, valueField }) => [
        h(Input, field('a')),
        h(Input, field('b')),
        h(Input, { type: 'checkbox', ...field('days', 'Mon') }),
        h(Input, { type: 'checkbox', ...field('days', 'Tue') }),
        h(Input, valueField('n')),
      ],
    );
    drawn.length = view.renders = 0;
    view.type(0, 'x');
    expect([drawn, view.renders]).toEqual([['a'], 1]);
  });
});

describe('useForm: reset', () => {
  it('takes new starting values, until initialValues change', async () => {
    const { result, set, rerender } = mount();
    const saved = { name: 'Ada', age: 36 };
    act(() => result.current.reset(saved));
    expect(result.current).toMatchObject({ values: saved, dirty: false });
    await set('age', 37);
    expect(result.current.dirty).toBe(true);
    act(() => result.current.reset());
    expect(result.current).toMatchObject({ values: saved, dirty: false });

    rerender({ name: 'Bo', age: 3 });
    expect(result.current.dirty).toBe(true);
    rerender({ name: '', age: 0 });
    act(() => result.current.reset());
    expect(result.current.values).toEqual({ name: '', age: 0 });
  });

  it('does not mistake an event or a reply for values', () => {
    const view = show({ initialValues: { type: '' } }, ({ field, reset }) => [
      h('input', field('type')),
      h('button', { type: 'button', onClick: reset }),
    ]);
    view.type(0, 'x');
    fireEvent.click(view.inputs[1]);
    expect(view.form.values).toEqual({ type: '' });
    for (const other of [new Event('close'), { ok: true }, [1], false, null]) {
      view.type(0, 'x');
      act(() => view.form.reset(other));
      expect(view.form.values).toEqual({ type: '' });
    }
  });

  it('discards a check that is under way', async () => {
    const { wait, open } = gate();
    const { result } = mount({ validate: { name: wait } });
    const passed = result.current.check();
    act(() => result.current.reset());
    await open();
    expect([await passed, result.current.touched]).toEqual([false, {}]);
  });
});

describe('useForm: slow answers', () => {
  it('lets a slow rule finish while other fields change and report', async () => {
    const { wait, open } = gate();
    const taken = vi.fn((name) => !!name && wait().then(() => 'Taken'));
    const { result, set } = mount({
      validate: { name: taken, age: (age) => age > 1 && 'Old' },
    });
    await set('name', 'Ada');
    taken.mockClear();
    await set('age', 2);
    expect(result.current).toMatchObject({
      errors: { age: 'Old' },
      validating: true,
    });
    await open();
    expect(result.current).toMatchObject({
      errors: { age: 'Old', name: 'Taken' },
      validating: false,
    });
    expect(taken).not.toHaveBeenCalled();
  });

  it("shows a submit's fresh answer although another field changed meanwhile", async () => {
    const { wait, open } = gate();
    const taken = vi.fn(async (): Promise<string | false> => false);
    const { result, set } = mount({ validate: { name: taken } });
    await set('name', 'Ada');
    taken.mockImplementation(() => wait().then(() => 'Taken'));
    await act(async () => void result.current.handleSubmit());
    await set('age', 1);
    await open();
    expect(result.current.errors).toEqual({ name: 'Taken' });
  });

  it('asks once for a key press, and aborts for the next', () => {
    const signals = [];
    const view = show(
      {
        initialValues: { name: '' },
        // A new function for each render, as if it were written inline.
        get validate() {
          return (_, { signal }) => new Promise(() => signals.push(signal));
        },
      },
      textFields('name'),
    );
    view.type(0, 'a');
    view.type(0, 'ab');
    expect(signals.map(({ aborted }) => aborted)).toEqual([true, true, false]);
  });

  it('validates a key press with the rules of the render that follows', () => {
    function Form() {
      const form = useForm({
        initialValues: { name: '' },
        validate: { name: () => form.values.name === 'x' && 'Not x' },
        onSubmit() {},
      });
      return h('input', { ...form.field('name'), title: form.errors.name });
    }
    const input = render(h(Form)).container.firstChild;
    fireEvent.change(input, { target: { value: 'x' } });
    expect(input.title).toBe('Not x');
  });

  it("keeps other fields' messages when a rule fails", async () => {
    const { result, set } = mount({
      validate: {
        name: required,
        age: (age) => age > 0 && Promise.reject(new Error('Down')),
      },
    });
    await set('age', 1);
    expect(result.current.errors).toEqual({ name: 'Required' });
    expect(result.current.error?.message).toBe('Down');
  });

  it('focuses a wrong field that was disabled during the submit', async () => {
    const view = show(
      {
        initialValues: { name: '' },
        validate: { name: async (name) => required(name) },
      },
      (form) => [
        h('input', { ...form.field('name'), disabled: form.submitting }),
      ],
    );
    fireEvent.submit(view.inputs[0].parentNode);
    expect(view.inputs[0].disabled).toBe(true);
    await act(async () => {});
    expect(document.activeElement).toBe(view.inputs[0]);
  });

  it("drops a server's message about a value that the user has since changed", async () => {
    const { wait, open } = gate();
    const { result, set } = mount({
      async onSubmit(_, { setError }) {
        await wait();
        for (const name of ['name', 'age', 'root']) setError(name, 'No');
      },
    });
    await act(async () => void result.current.handleSubmit());
    await set('name', 'Bo');
    await open();
    expect(result.current.errors).toEqual({ age: 'No', root: 'No' });
  });

  it('lets onSubmit clear a field and then object to it', async () => {
    const { result, set, submit } = mount({
      onSubmit(_, { setError }) {
        result.current.setValue('name', '');
        setError('name', 'Wrong');
      },
    });
    await set('name', 'secret');
    await submit();
    expect(result.current.errors).toEqual({ name: 'Wrong' });
  });
});
