import {
  startTransition,
  useOptimistic,
  useState,
  type ReactNode,
} from 'react';

const OTHER_LIKES = 12;

export default function App(): ReactNode {
  const [liked, setLiked] = useState(false);
  const [shown, setShown] = useOptimistic(liked);
  const [failed, setFailed] = useState(false);

  function toggle(): void {
    const next = !shown;
    setFailed(false);
    startTransition(async () => {
      setShown(next);
      try {
        const response = await fetch('/api/posts/1/like?delay=1000', {
          method: next ? 'POST' : 'DELETE',
        });
        if (!response.ok) throw new Error('Not saved');
        startTransition(() => setLiked(next));
      } catch {
        setFailed(true);
      }
    });
  }

  return (
    <article>
      <h2>My first sourdough</h2>
      <div className="row">
        <button aria-pressed={shown} onClick={toggle}>
          Like
        </button>
        <output aria-label="Total">{OTHER_LIKES + (shown ? 1 : 0)}</output>
        {shown !== liked && <small>Saving…</small>}
      </div>
      {failed && <p role="alert">That was not saved.</p>}
    </article>
  );
}
