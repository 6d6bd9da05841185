import { useId, type ReactNode } from 'react';

function Question({ text }: { text: string }): ReactNode {
  const name = useId();

  return (
    <fieldset>
      <legend>{text}</legend>
      <div className="row">
        {['Poor', 'Fine', 'Good'].map((answer) => (
          <label key={answer}>
            <input type="radio" name={name} value={answer} />
            {answer}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

export default function App(): ReactNode {
  return (
    <>
      <Question text="How was the food?" />
      <Question text="How was the service?" />
    </>
  );
}
