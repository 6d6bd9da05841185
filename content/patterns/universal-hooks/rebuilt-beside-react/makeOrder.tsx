import { memo, useState, type ComponentType, type ReactNode } from 'react';
import type { Kit } from './kits';

interface ButtonsProps {
  name: string;
  onAdd: () => void;
  onClear: () => void;
}

const Buttons = memo(function Buttons(props: ButtonsProps): ReactNode {
  console.log(`${props.name}: buttons rendered`);
  return (
    <div className="row">
      <button onClick={props.onAdd}>Add two</button>
      <button onClick={props.onClear}>Clear</button>
    </div>
  );
});

/** Makes the same component from either set of hooks. */
export function makeOrder(kit: Kit): ComponentType {
  const { name, useRef, useMemo, useCallback, useReducer } = kit;

  return function Order(): ReactNode {
    const [caption, setCaption] = useState('');
    const [copies, add] = useReducer((n: number, by: number) => n + by, 1);
    const field = useRef<HTMLInputElement | null>(null);

    const price = useMemo(() => {
      console.log(`${name}: pricing ${copies}`);
      return copies * 4;
    }, [copies]);

    const addTwo = useCallback(() => {
      add(1);
      add(1);
    }, []);

    const clear = useCallback(() => {
      setCaption('');
      field.current?.focus();
    }, []);

    return (
      <fieldset>
        <legend>{name}</legend>
        <label>
          Caption
          <input
            ref={field}
            value={caption}
            onChange={(e) => setCaption(e.target.value)}
          />
        </label>
        <Buttons name={name} onAdd={addTwo} onClear={clear} />
        <p role="status">
          Prints: {copies}, for €{price}
        </p>
      </fieldset>
    );
  };
}
