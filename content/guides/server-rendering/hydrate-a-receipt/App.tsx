import { useState, type ReactNode } from 'react';
import { Stage } from './Stage';

const readClock = (): string => new Date().toLocaleTimeString('en-GB');

function Receipt({ printedAt }: { printedAt: string }): ReactNode {
  // An initialiser runs on the server, and again in the browser.
  const [time] = useState(readClock);

  return (
    <>
      <h2>Paid at {time}</h2>
      <p className="muted">The server's clock said {printedAt}.</p>
    </>
  );
}

// A framework would send this to the browser beside the HTML.
const serverTime = readClock();

export default function App(): ReactNode {
  return (
    <Stage>
      <Receipt printedAt={serverTime} />
    </Stage>
  );
}
