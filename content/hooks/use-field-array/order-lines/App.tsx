import { useState, type ReactNode } from 'react';
import { useFieldArray } from '@/hooks/useFieldArray';
import { useForm } from '@/hooks/useForm';

export default function App(): ReactNode {
  const [ordered, setOrdered] = useState('');
  const form = useForm({
    initialValues: {
      items: [
        { name: 'Tea', count: 2 },
        { name: 'Jam', count: 1 },
      ],
    },
    validate: {
      'items.*.name': (name) => !name.trim() && 'Name the item.',
      'items.*.count': (count) => !(count >= 1) && 'Order at least one.',
    },
    onSubmit: ({ items }) =>
      setOrdered(items.map(({ name, count }) => `${count} ${name}`).join(', ')),
  });
  const { rows, append, remove, move } = useFieldArray(form, 'items');
  const { field, errors, touched } = form;

  return (
    <form onSubmit={form.handleSubmit}>
      {rows.map(({ key, name }, index) => (
        <div
          key={key}
          role="group"
          aria-label={`Line ${index + 1}`}
          className="row"
          style={{ rowGap: 0 }}
        >
          <input
            aria-label="Item"
            style={{ flex: 1, width: 0 }}
            {...field(`${name}.name`)}
          />
          <input
            aria-label="How many"
            type="number"
            style={{ width: 64 }}
            {...field(`${name}.count`)}
          />
          <button
            type="button"
            disabled={index === 0}
            onClick={() => move(index, index - 1)}
          >
            Up
          </button>
          <button
            type="button"
            disabled={rows.length === 1}
            onClick={() => remove(index)}
          >
            Remove
          </button>
          <small role="alert" style={{ width: '100%', minHeight: '1lh' }}>
            {(touched[`${name}.name`] && errors[`${name}.name`]) ||
              (touched[`${name}.count`] && errors[`${name}.count`])}
          </small>
        </div>
      ))}
      <div className="row">
        <button type="button" onClick={() => append({ name: '', count: 1 })}>
          Add a line
        </button>
        <button type="submit">Order</button>
        <span role="status">{ordered && `Ordered ${ordered}`}</span>
      </div>
    </form>
  );
}
