import { useState, type ReactNode } from 'react';
import { useShiftNote } from './useShiftNote';

export default function App(): ReactNode {
  const [ward, setWard] = useState('Birch');
  const { text, write, left } = useShiftNote(ward);

  return (
    <div className="stack">
      <label>
        Ward
        <select value={ward} onChange={(e) => setWard(e.target.value)}>
          <option>Birch</option>
          <option>Cedar</option>
        </select>
      </label>
      <label>
        Note for the next shift
        <textarea value={text} onChange={(e) => write(e.target.value)} />
      </label>
      <p className="muted">{left} characters left</p>
    </div>
  );
}
