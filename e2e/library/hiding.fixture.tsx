import { Activity, lazy, Suspense, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { useElementSize } from '../../hooks/useElementSize';
import { useEventSource } from '../../hooks/useEventSource';
import { useIntersectionObserver } from '../../hooks/useIntersectionObserver';
import { useWebSocket } from '../../hooks/useWebSocket';

const query = new URLSearchParams(location.search);

let arrive;
const code = new Promise((resolve) => (arrive = resolve));
const Notes = lazy(() => code.then(() => ({ default: () => <input aria-label="Notes" /> })));

let fallbacks = 0;
const countFallback = (node) => void (node && (document.title = `Fallbacks: ${++fallbacks}`));

function Sized() {
  const [ref, { width }] = useElementSize();
  return <div ref={ref}>Sized {width > 0 && <Notes />}</div>;
}

function Watched() {
  const [ref, entry] = useIntersectionObserver({ once: query.has('once') });
  return <div ref={ref}>Watched {entry?.isIntersecting && <Notes />}</div>;
}

function Panel({ children }) {
  const [shown, setShown] = useState(true);
  return (
    <>
      <button onClick={arrive}>Load</button>
      <button onClick={() => setShown(!shown)}>Toggle</button>
      <Activity mode={shown ? 'visible' : 'hidden'}>
        <Suspense fallback={<p ref={countFallback}>Waiting</p>}>{children}</Suspense>
      </Activity>
    </>
  );
}

function Room() {
  const [room, setRoom] = useState('a');
  const { status, lastMessage, close } = useWebSocket(`ws://${location.host}/${room}`);
  async function leave() {
    close();
    await code;
  }
  return (
    <form action={leave}>
      <button>Leave</button>
      <button type="button" onClick={() => setRoom('b')}>
        Next room
      </button>
      <output>{`${status} ${lastMessage}`}</output>
    </form>
  );
}

function Feed() {
  const [seen, setSeen] = useState([]);
  const { status, error } = useEventSource(`/${query.get('stream')}`, {
    reconnect: { delay: 1 },
    onMessage: (message) => setSeen((all) => [...all, message]),
  });
  return <output>{[status, ...seen, error?.message].join(' ')}</output>;
}

const Page = { Sized, Watched, Room, Feed }[query.get('page')];

createRoot(document.getElementById('root')).render(
  <Panel>
    <Page />
  </Panel>,
);
