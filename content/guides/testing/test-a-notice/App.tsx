import type { ReactNode } from 'react';
import { useNotice } from './useNotice';

export default function App(): ReactNode {
  const [notice, show] = useNotice(4000);

  return (
    <article>
      <div className="row">
        <button onClick={() => show('Draft saved')}>Save</button>
        <button onClick={() => show('Message sent')}>Send</button>
      </div>
      <p role="status">{notice}</p>
    </article>
  );
}
