import type { ReactNode, SubmitEvent } from 'react';
import { useInput } from '@/hooks/useInput';
import { useToggle } from '@/hooks/useToggle';
import { useChat } from './useChat';

// A reversed column stays scrolled to its end.
const newestInView = {
  display: 'flex',
  flexDirection: 'column-reverse',
  height: 120,
} as const;

export default function App(): ReactNode {
  const [paused, togglePaused] = useToggle();
  const { messages, status, incomplete, say } = useChat(paused);
  const draft = useInput('');

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    if (draft.value.trim() && say(draft.value)) draft.reset();
  }

  return (
    <main>
      <div className="row">
        <label>
          <input type="checkbox" checked={paused} onChange={togglePaused} />
          Pause
        </label>
        <span role="status" className="badge">
          {status}
        </span>
        {incomplete && <small>Some messages may be missing.</small>}
      </div>
      <div
        role="log"
        aria-label="Chat"
        tabIndex={0}
        className="scroll"
        style={newestInView}
      >
        <ul className="plain">
          {messages.map(({ id, user, text }) => (
            <li key={id}>
              <b>{user}</b> {text}
            </li>
          ))}
        </ul>
      </div>
      <form className="row" onSubmit={submit}>
        <label>
          Message
          <input {...draft.props} />
        </label>
        <button type="submit" disabled={paused}>
          Send
        </button>
      </form>
    </main>
  );
}
