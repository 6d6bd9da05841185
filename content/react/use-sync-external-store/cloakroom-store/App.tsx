import { useSyncExternalStore, type ReactNode } from 'react';
import { addCoats, getState, subscribe } from './store';

function Sign(): ReactNode {
  const full = useSyncExternalStore(subscribe, () => {
    const { coats, pegs } = getState();
    return coats >= pegs;
  });
  const word = full ? 'full' : 'open';
  console.log(`Sign: ${word}`);

  return <h2>Cloakroom {word}</h2>;
}

function Desk(): ReactNode {
  const { coats, pegs } = useSyncExternalStore(subscribe, getState);

  return (
    <article>
      <p>
        <output aria-label="Coats">{coats}</output> of {pegs} pegs taken
      </p>
      <div className="row">
        <button disabled={coats >= pegs} onClick={() => addCoats(1)}>
          Check in a coat
        </button>
        <button disabled={coats === 0} onClick={() => addCoats(-1)}>
          Hand one back
        </button>
      </div>
    </article>
  );
}

export default function App(): ReactNode {
  return (
    <>
      <Sign />
      <Desk />
    </>
  );
}
