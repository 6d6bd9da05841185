import type { ReactNode } from 'react';
import { Field } from './Field';
import type { Order } from './useOrder';

export function StepFields({ form, steps, summary, fee }: Order): ReactNode {
  switch (steps.step) {
    case 'Contact':
      return (
        <>
          <Field form={form} name="name" label="Name" />
          <Field form={form} name="email" label="Email" />
        </>
      );
    case 'Box':
      return (
        <>
          <label>
            Size
            <select {...form.field('size')}>
              <option>Small</option>
              <option>Family</option>
            </select>
          </label>
          <label>
            <input type="checkbox" {...form.field('delivery')} />
            Deliver it to me ({fee})
          </label>
        </>
      );
    case 'Address':
      return <Field form={form} name="address" label="Address" />;
    default:
      return (
        <ul>
          {summary.map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
      );
  }
}
