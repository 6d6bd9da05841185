import { useState, type ReactNode } from 'react';
import { useForm } from '@/hooks/useForm';

export default function App(): ReactNode {
  const [saved, setSaved] = useState({ often: 'Weekly', topics: ['Releases'] });

  const { field, errors, dirty, handleSubmit, reset } = useForm({
    initialValues: saved,
    validate: ({ often, topics }) => ({
      topics:
        often !== 'Never' &&
        topics.length === 0 &&
        'Pick a topic, or choose Never.',
    }),
    onSubmit: (values) => setSaved(values),
  });

  return (
    <form onSubmit={handleSubmit}>
      <fieldset className="row" style={{ columnGap: 20 }}>
        <legend>Email me</legend>
        {['Daily', 'Weekly', 'Never'].map((often) => (
          <label key={often}>
            <input type="radio" {...field('often', often)} />
            {often}
          </label>
        ))}
      </fieldset>
      <fieldset className="row" style={{ columnGap: 20 }}>
        <legend>About</legend>
        {['Releases', 'Tips', 'Events'].map((topic) => (
          <label key={topic}>
            <input type="checkbox" {...field('topics', topic)} />
            {topic}
          </label>
        ))}
      </fieldset>
      <div className="row">
        <button type="submit">Save</button>
        <button type="button" onClick={reset}>
          Discard
        </button>
        <span role="status">{dirty ? 'Unsaved changes' : 'All saved'}</span>
      </div>
      {errors.topics && <p role="alert">{errors.topics}</p>}
    </form>
  );
}
