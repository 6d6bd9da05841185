import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useWebSocket } from '@/hooks/useWebSocket';

interface Message {
  id: string;
  user: string;
  text: string;
}

export default function App(): ReactNode {
  const [messages, setMessages] = useState<Message[]>([]);
  const [text, setText] = useState('Where is my order?');
  const { status, send } = useWebSocket('/ws/chat?room=help&bot', {
    onMessage: (message: Message) => setMessages((all) => [...all, message]),
  });

  const log = useRef<HTMLDivElement>(null);
  useEffect(() => {
    log.current?.scrollTo(0, log.current.scrollHeight);
  }, [messages]);

  return (
    <article className="stack">
      <div className="row">
        <strong>Support</strong>
        <span role="status" className="badge">
          {status}
        </span>
      </div>
      <div
        ref={log}
        role="log"
        aria-label="Chat"
        className="scroll"
        tabIndex={0}
      >
        {messages.map(({ id, user, text }) => (
          <p key={id}>
            <b>{user}:</b> {text}
          </p>
        ))}
      </div>
      <form
        className="row"
        onSubmit={(event) => {
          event.preventDefault();
          if (send({ user: 'You', text })) setText('');
        }}
      >
        <input
          required
          aria-label="Message"
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        <button className="primary">Send</button>
      </form>
    </article>
  );
}
