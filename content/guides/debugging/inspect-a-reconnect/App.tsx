import { useEffect, useState, type ReactNode } from 'react';

function useRoom(options: { room: string }): void {
  useEffect(() => {
    const socket = new WebSocket(`/ws/chat?room=${options.room}`);
    return () => socket.close();
  }, [options]);
}

export default function App(): ReactNode {
  const [draft, setDraft] = useState('');
  useRoom({ room: 'general' });

  return (
    <label>
      Reply to #general
      <input value={draft} onChange={(e) => setDraft(e.target.value)} />
    </label>
  );
}
