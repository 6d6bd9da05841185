import { useState, type ReactNode } from 'react';
import { useDocumentTitle } from '@/hooks/useDocumentTitle';

export default function App(): ReactNode {
  const [unread, setUnread] = useState(2);
  const [writing, setWriting] = useState(false);

  useDocumentTitle(`(${unread}) Inbox`);

  return (
    <article>
      <h2>Inbox: {unread} unread</h2>
      <button onClick={() => setUnread(unread + 1)}>Receive a message</button>
      <button onClick={() => setWriting(!writing)}>
        {writing ? 'Discard' : 'Write'}
      </button>
      {writing && <Draft />}
    </article>
  );
}

function Draft(): ReactNode {
  const [subject, setSubject] = useState('');

  useDocumentTitle(`Draft: ${subject || 'no subject'}`);

  return (
    <label>
      Subject
      <input
        value={subject}
        onChange={(event) => setSubject(event.target.value)}
      />
    </label>
  );
}
