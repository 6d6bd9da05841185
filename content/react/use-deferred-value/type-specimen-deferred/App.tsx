import { useDeferredValue, useState, type ReactNode } from 'react';
import { Samples } from './Samples';

export default function App(): ReactNode {
  const [text, setText] = useState('Quartz');
  const deferred = useDeferredValue(text);
  const stale = text !== deferred;

  return (
    <>
      <label>
        Sample text
        <input value={text} onChange={(e) => setText(e.target.value)} />
      </label>
      <div aria-busy={stale} style={{ opacity: stale ? 0.5 : 1 }}>
        <Samples text={deferred} />
      </div>
    </>
  );
}
