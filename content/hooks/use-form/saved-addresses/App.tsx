import type { ReactNode } from 'react';
import { useForm } from '@/hooks/useForm';
import { Field } from './Field';
import { Stepper } from './Stepper';

const HOME = { name: 'Amara', address: { city: 'Lisbon', floor: 2 } };
const WORK = { name: 'Reception', address: { city: 'Porto', floor: 0 } };

export default function App(): ReactNode {
  const { field, valueField, errors, dirty, reset, handleSubmit } = useForm({
    initialValues: HOME,
    validate: {
      name: (name) => !name.trim() && 'Enter a name.',
      'address.city': (city) => !city.trim() && 'Enter a city.',
    },
    // What was saved is what later edits are compared with.
    onSubmit: (values, form) => form.reset(values),
  });

  return (
    <form onSubmit={handleSubmit}>
      <div className="grid">
        <Field label="Name" error={errors.name} {...field('name')} />
        <Field
          label="City"
          error={errors['address.city']}
          {...field('address.city')}
        />
      </div>
      <Stepper label="Floor" {...valueField('address.floor')} />
      <div className="row">
        <button type="submit">Save</button>
        <button type="button" onClick={reset}>
          Discard
        </button>
        <button type="button" onClick={() => reset(WORK)}>
          Load work address
        </button>
      </div>
      <p role="status">{dirty ? 'Unsaved changes' : 'All saved'}</p>
    </form>
  );
}
