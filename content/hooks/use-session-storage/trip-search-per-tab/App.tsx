import type { ReactNode } from 'react';
import { useSessionStorage } from '@/hooks/useSessionStorage';

const FARES: Record<string, number> = {
  Lyon: 49,
  Porto: 72,
  Prague: 64,
};

export default function App(): ReactNode {
  const [city, setCity] = useSessionStorage('destination', 'Lyon');

  return (
    <article>
      <label>
        Destination
        <select value={city} onChange={(e) => setCity(e.target.value)}>
          {Object.keys(FARES).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
      <p>
        Flights to {city} from €{FARES[city]}
      </p>
    </article>
  );
}
