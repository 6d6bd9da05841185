import { useDeferredValue, useEffect, useState, type ReactNode } from 'react';
import { useDebounce } from '@/hooks/useDebounce';

export default function App(): ReactNode {
  const [city, setCity] = useState('');
  const deferred = useDeferredValue(city);
  const debounced = useDebounce(city, 600);

  // Picture a request in place of each log.
  useEffect(() => {
    if (deferred) console.log(`deferred: ${deferred}`);
  }, [deferred]);

  useEffect(() => {
    if (debounced) console.log(`debounced: ${debounced}`);
  }, [debounced]);

  return (
    <>
      <label>
        City
        <input value={city} onChange={(e) => setCity(e.target.value)} />
      </label>
      <dl>
        <dt>Deferred</dt>
        <dd>
          <output aria-label="Deferred">{deferred}</output>
        </dd>
        <dt>Debounced</dt>
        <dd>
          <output aria-label="Debounced">{debounced}</output>
        </dd>
      </dl>
    </>
  );
}
