import { useEffect, useRef, useState, type ReactNode } from 'react';

export default function App(): ReactNode {
  const [messages, setMessages] = useState<string[]>([]);
  const [ready, setReady] = useState(false);
  const socketRef = useRef<WebSocket>(null);

  useEffect(() => {
    const socket = new WebSocket('/ws/chat');
    socketRef.current = socket;
    socket.onopen = () => setReady(true);
    socket.onmessage = (event) => {
      // The bug: reading `messages` makes it a dependency.
      setMessages([...messages, JSON.parse(event.data).text]);
    };
    return () => {
      socket.close();
      setReady(false);
    };
  }, [messages]);

  return (
    <main>
      <button
        disabled={!ready}
        onClick={() => socketRef.current?.send('Hello!')}
      >
        {ready ? 'Say hello' : 'Connecting…'}
      </button>
      <ul className="plain">
        {messages.map((text, index) => (
          <li key={index}>{text}</li>
        ))}
      </ul>
    </main>
  );
}
