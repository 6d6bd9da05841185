import { useRef, type ReactNode } from 'react';

const COMMENTS = Array.from({ length: 20 }, (_, i) => `Comment ${i + 1}`);

export default function App(): ReactNode {
  const field = useRef<HTMLInputElement>(null);
  const thread = useRef<HTMLDivElement>(null);

  function reply(): void {
    field.current?.focus();
  }

  function jumpToLatest(): void {
    thread.current?.scrollTo({ top: thread.current.scrollHeight });
  }

  return (
    <>
      <div className="row">
        <button onClick={reply}>Reply</button>
        <button onClick={jumpToLatest}>Jump to latest</button>
      </div>
      <div
        ref={thread}
        className="scroll"
        role="log"
        aria-label="Thread"
        tabIndex={0}
      >
        <ul className="plain">
          {COMMENTS.map((text) => (
            <li key={text}>{text}</li>
          ))}
        </ul>
      </div>
      <label>
        Your reply
        <input ref={field} />
      </label>
    </>
  );
}
