import { useEffect, useRef, useState, type ReactNode } from 'react';

export default function App(): ReactNode {
  const [status, setStatus] = useState('Draft');
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const waiting = status === 'Sending…';

  function send(): void {
    setStatus('Sending…');
    timer.current = setTimeout(() => setStatus('Sent'), 3000);
  }

  function undo(): void {
    clearTimeout(timer.current);
    setStatus('Draft');
  }

  // Don't leave the timer running after unmounting.
  useEffect(() => () => clearTimeout(timer.current), []);

  return (
    <article>
      <h2>Invoice 2041</h2>
      <div className="row">
        <button onClick={waiting ? undo : send}>
          {waiting ? 'Undo' : 'Send'}
        </button>
        <output>{status}</output>
      </div>
    </article>
  );
}
