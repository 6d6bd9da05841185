import type { ComponentProps } from 'react';
import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import { useFieldArray } from '@/hooks/useFieldArray';
import { useForm, type UseFormResult } from '@/hooks/useForm';
import { useInput } from '@/hooks/useInput';
import { useSteps } from '@/hooks/useSteps';
import { useValidator } from '@/hooks/useValidator';

test('useInput widens a literal, and keeps a declared union', () => {
  expectTypeOf(useInput('').value).toEqualTypeOf<string>();
  expectTypeOf(useInput(2).value).toEqualTypeOf<number>();
  expectTypeOf(useInput(false).value).toEqualTypeOf<boolean>();
  expectTypeOf(useInput(false).props.checked).toEqualTypeOf<boolean>();
  expectTypeOf(useInput(['a']).value).toEqualTypeOf<string[]>();
  expectTypeOf(useInput<'s' | 'm'>('s').value).toEqualTypeOf<'s' | 'm'>();
  // @ts-expect-error -- no control shows a date object
  useInput(new Date());
});

test('useValidator types the rules from the value', () => {
  const { message } = useValidator(Number('3'), [
    (n) => n < 1 && 'Too few.',
    async (n, { signal }) => (n > 9 && !signal.aborted ? 'Too many.' : undefined),
  ]);
  expectTypeOf(message).toExtend<string | undefined>();
  const coded = useValidator('a', [(text) => !text && { code: 1 }]);
  expectTypeOf(coded.message).toEqualTypeOf<{ code: number } | undefined>();
  // @ts-expect-error -- the rule is for text
  useValidator(3, [(text: string) => !text && 'Required.']);
});

test('useForm types everything from initialValues', () => {
  const form = useForm({
    initialValues: { name: '', age: 0, agreed: false, days: ['Mon'] },
    validate: {
      name: (name, { values }) => name.length > values.age && 'Too long.',
      age: [(age) => age < 18 && 'Too young.', async (age) => age > 150 && 'Too old.'],
    },
    onSubmit: (values, { setError }) => {
      expectTypeOf(values.age).toEqualTypeOf<number>();
      setError('name', 'Taken.');
    },
  });
  expectTypeOf(form.values.agreed).toEqualTypeOf<boolean>();
  expectTypeOf(form.errors.name).toEqualTypeOf<string | undefined>();
  expectTypeOf(form.field('agreed').checked).toEqualTypeOf<boolean>();
  expectTypeOf(form.field('days', 'Tue').checked).toEqualTypeOf<boolean>();
  form.setValue('age', (age) => age + 1);
  // @ts-expect-error -- no such field
  form.field('nmae');
  // @ts-expect-error -- age is a number
  form.setValue('age', '3');
});

test('useForm takes a function, or a schema whose output reaches onSubmit', () => {
  useForm({
    initialValues: { name: '' },
    validate: (values) => ({ name: !values.name && 'Required.' }),
    onSubmit: (values) => expectTypeOf(values).toEqualTypeOf<{ name: string }>(),
  });
  const form = useForm({
    initialValues: { age: '' },
    validate: v.object({ age: v.pipe(v.string(), v.transform(Number)) }),
    onSubmit: (values) => expectTypeOf(values.age).toEqualTypeOf<number>(),
  });
  expectTypeOf(form.values.age).toEqualTypeOf<string>();
});

test('useSteps knows the names of its steps', () => {
  const { step, goTo } = useSteps(['cart', 'pay'], { guards: { cart: () => true } });
  expectTypeOf(step).toEqualTypeOf<'cart' | 'pay'>();
  expectTypeOf(useSteps([] as string[]).step).toEqualTypeOf<string | undefined>();
  // @ts-expect-error -- no such step
  goTo('done');
  // @ts-expect-error -- no such step
  useSteps(['cart'], { initial: 'done' });
});

interface Order {
  address: { city: string; geo?: { lat: number } };
  items: { name: string; gift: boolean; tags: string[] }[];
  'flat.key': number;
  due: Date | null;
  agreed: boolean | null;
  cv: File | null;
}
declare const order: Order;
declare const index: number;

test('useForm types paths, in fields, rules and errors', () => {
  const form = useForm({
    initialValues: order,
    validate: {
      'address.city': (city) => void expectTypeOf(city).toEqualTypeOf<string>(),
      'items.*.gift': [(gift) => void expectTypeOf(gift).toEqualTypeOf<boolean>()],
      'items.*.tags.*': (tag, { values }) => tag === values.address.city && 'Same.',
    },
    onSubmit: (_, { setError }) => setError('items.0.name', 'Sold out.'),
  });
  expectTypeOf(form.field('address.city').value).toEqualTypeOf<string>();
  expectTypeOf(form.field(`items.${index}.gift`).checked).toEqualTypeOf<boolean>();
  expectTypeOf(form.field('items.0.tags', 'new').checked).toEqualTypeOf<boolean>();
  expectTypeOf(form.field('agreed').checked).toEqualTypeOf<boolean>();
  expectTypeOf(form.valueField('flat.key').value).toEqualTypeOf<number>();
  expectTypeOf(form.valueField('address.geo.lat').value).toEqualTypeOf<number | undefined>();
  expectTypeOf(form.valueField('due').onChange).parameter(0).toEqualTypeOf<Date | null>();
  expectTypeOf(form.errors[`items.${index}.name`]).toEqualTypeOf<string | undefined>();
  expectTypeOf(form.touched['address.city']).toEqualTypeOf<boolean | undefined>();
  form.setValue('items.0.name', (name) => name.trim());
  // @ts-expect-error -- no such field
  form.field('address.town');
  // @ts-expect-error -- a date has no fields
  form.field('due.getTime');
  // @ts-expect-error -- gift is a boolean
  form.setValue('items.0.gift', 'yes');
  // @ts-expect-error -- no such field
  useForm({ initialValues: order, validate: { 'items.*.nmae': () => 'No.' }, onSubmit() {} });
});

test("useForm's results fit the elements that take them", () => {
  const form = useForm({ initialValues: order, onSubmit() {} });
  expectTypeOf(form.fileField('cv')).toExtend<ComponentProps<'input'>>();
  expectTypeOf(form.action).toExtend<ComponentProps<'form'>['action']>();
  const button: ComponentProps<'button'> = { onClick: form.reset };
  void Promise.resolve(button).then(form.reset);
  form.reset(order);
  // @ts-expect-error -- all the values are needed
  form.reset({ due: null });
  // @ts-expect-error -- it holds no files
  form.fileField('address.city');
  expectTypeOf(useInput<File | null>(null).value).toEqualTypeOf<File | null>();
  expectTypeOf(useInput<File[]>([]).fileProps).toExtend<ComponentProps<'input'>>();
});

test('useForm works with generic, open and recursive values', () => {
  function clear<V extends object, K extends keyof V & string>(
    form: UseFormResult<V>,
    name: K,
    value: V[K],
  ) {
    form.setValue(name, value);
    form.setError(name, 'Cleared.');
    return [form.field(name).name, form.errors[name], form.touched[name], form.check([name])];
  }
  const open = useForm<Record<string, string>>({
    initialValues: {},
    validate: { any: (text) => !text && 'Required.' },
    onSubmit() {},
  });
  clear(open, 'a.b', '');
  expectTypeOf(open.field('a.b').value).toEqualTypeOf<string>();

  interface Tree {
    label: string;
    children: Tree[];
  }
  const tree = useForm({ initialValues: {} as Tree, onSubmit() {} });
  expectTypeOf(tree.field('children.0.children.1.label').value).toEqualTypeOf<string>();
});

test('useFieldArray takes only lists, and types their rows', () => {
  const form = useForm({ initialValues: order, onSubmit() {} });
  const { rows, append } = useFieldArray(form, 'items');
  expectTypeOf(append).parameter(0).toEqualTypeOf<Order['items'][number]>();
  for (const { name } of rows) {
    expectTypeOf(form.field(`${name}.name`).value).toEqualTypeOf<string>();
    expectTypeOf(useFieldArray(form, `${name}.tags`).append)
      .parameter(0)
      .toEqualTypeOf<string>();
  }
  // @ts-expect-error -- not a list
  useFieldArray(form, 'address');
  // @ts-expect-error -- not a list
  useFieldArray(form, 'address.city');
});
