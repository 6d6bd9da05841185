import { Suspense, type ReactNode } from 'react';
import { useForecast } from './useForecast';

function load(text: string): Promise<string> {
  return new Promise((resolve) => setTimeout(resolve, 800, text));
}

const today = load('Today: showers');

function Weather(): ReactNode {
  const { text, pending, show } = useForecast(today);

  return (
    <article>
      <h2>{text}</h2>
      <button disabled={pending} onClick={() => show(load('Tomorrow: sun'))}>
        {pending ? 'Loading…' : 'Tomorrow'}
      </button>
    </article>
  );
}

export default function App(): ReactNode {
  return (
    <Suspense fallback={<p>Looking at the sky…</p>}>
      <Weather />
    </Suspense>
  );
}
