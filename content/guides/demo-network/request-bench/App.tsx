import { useRef, useState, type ReactNode } from 'react';

export default function App(): ReactNode {
  const [url, setUrl] = useState('/api/users/1');
  const [answer, setAnswer] = useState('Nothing sent yet.');
  const controller = useRef<AbortController>(null);

  async function send(): Promise<void> {
    controller.current = new AbortController();
    const { signal } = controller.current;
    setAnswer('Waiting…');
    try {
      // No guard against races: the last answer wins.
      const response = await fetch(url, { signal });
      const body = await response.text();
      setAnswer(`${response.status} ${body}`);
    } catch (error) {
      setAnswer(String(error));
    }
  }

  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        void send();
      }}
    >
      <label>
        URL
        <input value={url} onChange={(event) => setUrl(event.target.value)} />
      </label>
      <div className="row">
        <button className="primary">Send</button>
        <button type="button" onClick={() => controller.current?.abort()}>
          Abort
        </button>
      </div>
      <code role="status" style={{ overflowWrap: 'anywhere' }}>
        {answer}
      </code>
    </form>
  );
}
