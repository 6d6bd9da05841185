import { useEffect, useState, type ReactNode } from 'react';
import { Stage } from './Stage';

function Invitation(): ReactNode {
  const [guests, setGuests] = useState(1);
  console.log('render');

  useEffect(() => {
    console.log('effect');
  }, []);

  return (
    <>
      <h2>Supper for {guests}</h2>
      <button onClick={() => setGuests(guests + 1)}>Add a guest</button>
    </>
  );
}

export default function App(): ReactNode {
  return (
    <Stage>
      <Invitation />
    </Stage>
  );
}
