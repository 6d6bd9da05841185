import { useEffect, useRef, useState, type ReactNode } from 'react';

interface Message {
  id: string;
  text: string;
}

export default function App(): ReactNode {
  const [status, setStatus] = useState('Connecting…');
  const [messages, setMessages] = useState<Message[]>([]);
  const socket = useRef<WebSocket>(null);

  useEffect(() => {
    const chat = new WebSocket('/ws/chat');
    socket.current = chat;
    chat.onopen = () => setStatus('Connected');
    chat.onclose = ({ code }) => setStatus(`Closed (${code})`);
    chat.onmessage = ({ data }) => {
      const message: Message = JSON.parse(data);
      setMessages((earlier) => [...earlier, message]);
    };
    return () => {
      chat.onclose = null;
      chat.close();
      // If the component was only hidden, it will connect again.
      setStatus('Connecting…');
    };
  }, []);

  function send(form: FormData): void {
    const text = form.get('text');
    socket.current?.send(JSON.stringify({ text }));
  }

  return (
    <div className="stack">
      <p role="status">{status}</p>
      <form action={send} className="row">
        <input name="text" aria-label="Message" required />
        <button disabled={status !== 'Connected'}>Send</button>
      </form>
      <ul className="plain">
        {messages.map(({ id, text }) => (
          <li key={id}>{text}</li>
        ))}
      </ul>
    </div>
  );
}
