import type { ReactNode } from 'react';
import { useAsyncCallback } from '@/hooks/useAsyncCallback';
import { moveAuthor, useAuthor } from './useAuthor';

function Comment(props: { by: number; text: string }): ReactNode {
  const { data, error } = useAuthor(props.by);
  const byline = data ? `${data.name}, ${data.city}` : error?.message;
  return (
    <li>
      <div className="muted">{byline ?? 'Loading…'}</div>
      {props.text}
    </li>
  );
}

export default function App(): ReactNode {
  const { invalidate } = useAuthor(1);
  const move = useAsyncCallback(async () => {
    await moveAuthor(1, 'Accra');
    invalidate();
  });

  return (
    <article>
      <ul className="plain">
        <Comment by={1} text="Can we ship on Thursday?" />
        <Comment by={2} text="If the icons are ready." />
        <Comment by={1} text="They went in this morning." />
      </ul>
      <button onClick={() => move.run()}>Move Amara to Accra</button>
      {move.error && <p role="alert">{move.error.message}</p>}
    </article>
  );
}
