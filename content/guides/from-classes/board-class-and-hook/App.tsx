import { useState, type ReactNode } from 'react';
import { ClassBoard } from './ClassBoard';
import { HookBoard } from './HookBoard';

export default function App(): ReactNode {
  const [station, setStation] = useState('Leeds');
  const [shown, setShown] = useState(true);

  return (
    <div className="stack">
      <label>
        Station
        <select value={station} onChange={(e) => setStation(e.target.value)}>
          <option>Leeds</option>
          <option>York</option>
        </select>
      </label>
      <button onClick={() => setShown(!shown)}>
        {shown ? 'Hide' : 'Show'} the boards
      </button>
      {shown && <ClassBoard station={station} />}
      {shown && <HookBoard station={station} />}
    </div>
  );
}
