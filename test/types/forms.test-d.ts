import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import { useForm } from '@/hooks/useForm';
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
