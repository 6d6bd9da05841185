import { memo, useCallback, useState, type ReactNode } from 'react';
import { Renders } from './Renders';

const PUPILS = ['Amara', 'Bruno', 'Chen'];

interface Props {
  name: string;
  here: boolean;
  onToggle: (name: string) => void;
}

const Row = memo(function Row({ name, here, onToggle }: Props): ReactNode {
  return (
    <li className="row">
      <label>
        <input type="checkbox" checked={here} onChange={() => onToggle(name)} />
        {name}
      </label>
      <Renders />
    </li>
  );
});

export default function App(): ReactNode {
  const [present, setPresent] = useState<string[]>([]);

  const toggle = useCallback((name: string): void => {
    setPresent((names) =>
      names.includes(name) ? names.filter((n) => n !== name) : [...names, name],
    );
  }, []);

  return (
    <>
      <h2>
        {present.length} of {PUPILS.length} present
      </h2>
      <ul className="plain">
        {PUPILS.map((name) => (
          <Row
            key={name}
            name={name}
            here={present.includes(name)}
            onToggle={toggle}
          />
        ))}
      </ul>
    </>
  );
}
