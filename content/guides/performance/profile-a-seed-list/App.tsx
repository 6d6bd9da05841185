import { Profiler, useState, type ReactNode } from 'react';

function report(id: string, phase: string, actualDuration: number): void {
  console.log(`${id} ${phase}: ${actualDuration.toFixed(1)} ms`);
}

export default function App(): ReactNode {
  const [note, setNote] = useState('');

  return (
    <div className="stack">
      <label>
        Delivery note
        <input value={note} onChange={(e) => setNote(e.target.value)} />
      </label>
      <GiftMessage />
      <Profiler id="Seeds" onRender={report}>
        <Seeds />
      </Profiler>
    </div>
  );
}

function GiftMessage(): ReactNode {
  const [text, setText] = useState('');
  return (
    <label>
      Gift message
      <input value={text} onChange={(e) => setText(e.target.value)} />
    </label>
  );
}

const PLANTS = ['Basil', 'Chard', 'Dill', 'Leek', 'Poppy'];

function Seeds(): ReactNode {
  return (
    <ul className="plain scroll" tabIndex={0} aria-label="Seeds">
      {Array.from({ length: 2000 }, (_, index) => (
        <li key={index}>{`${PLANTS[index % 5]}, lot ${index + 1}`}</li>
      ))}
    </ul>
  );
}
