import { Suspense, use, type ReactNode } from 'react';
import { browser } from 'react-dom';
import { Stage } from './Stage';

function TimeZone(): ReactNode {
  use(browser());
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  return <p>Times are shown for {timeZone}.</p>;
}

export default function App(): ReactNode {
  return (
    <Stage>
      <h2>Book a call</h2>
      <Suspense fallback={<p>Finding your time zone…</p>}>
        <TimeZone />
      </Suspense>
    </Stage>
  );
}
