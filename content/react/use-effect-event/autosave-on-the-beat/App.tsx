import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';

export default function App(): ReactNode {
  const [text, setText] = useState('');
  const [saved, setSaved] = useState('');

  const onTick = useEffectEvent(() => setSaved(text));

  useEffect(() => {
    const id = setInterval(() => onTick(), 3000);
    return () => clearInterval(id);
  }, []);

  return (
    <>
      <label>
        Minutes
        <textarea
          rows={3}
          value={text}
          onChange={(e) => setText(e.target.value)}
        />
      </label>
      <p role="status" className="muted">
        Saved: {saved || 'nothing yet'}
      </p>
    </>
  );
}
