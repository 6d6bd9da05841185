import { memo, useCallback, useState, type ReactNode } from 'react';
import { Renders } from './Renders';

interface Props {
  title: string;
  onAdd: (euros: number) => void;
}

const Keypad = memo(function Keypad({ title, onAdd }: Props): ReactNode {
  return (
    <fieldset>
      <legend>{title}</legend>
      <div className="row">
        <button onClick={() => onAdd(1)}>+ €1</button>
        <button onClick={() => onAdd(2)}>+ €2</button>
        <Renders />
      </div>
    </fieldset>
  );
});

export default function App(): ReactNode {
  const [tip, setTip] = useState(0);
  const [message, setMessage] = useState('');

  const plain = (euros: number): void => setTip((t) => t + euros);

  const cached = useCallback(
    (euros: number): void => setTip((t) => t + euros),
    [],
  );

  return (
    <>
      <h2>Tip: €{tip}</h2>
      <label>
        Message
        <input value={message} onChange={(e) => setMessage(e.target.value)} />
      </label>
      <Keypad title="Plain function" onAdd={plain} />
      <Keypad title="useCallback" onAdd={cached} />
    </>
  );
}
