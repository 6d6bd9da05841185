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

  // Leaving cancels the send. The status must say so too, because
  // a component that was only hidden comes back with its state.
  useEffect(() => {
    return () => {
      clearTimeout(timer.current);
      setStatus((now) => (now === 'Sent' ? now : 'Draft'));
    };
  }, []);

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
