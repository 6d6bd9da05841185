import { useState, type ReactNode } from 'react';
import { useFormattedDate } from '@/hooks/useFormattedDate';

const ZONES = ['Europe/London', 'America/Lima', 'Asia/Tokyo'];

export default function App(): ReactNode {
  const [timeZone, setTimeZone] = useState('Europe/London');
  const [lastDay, setLastDay] = useState('2026-03-01');
  const style = { locale: 'en-GB', timeZone, dateStyle: 'long' } as const;

  // A moment: its day and hour depend on where you are.
  const starts = useFormattedDate('2026-03-05T17:00:00Z', {
    ...style,
    timeStyle: 'short',
  });
  // A calendar day: the same everywhere.
  const closes = useFormattedDate(lastDay, {
    ...style,
    fallback: 'any time',
  });

  return (
    <article>
      <h2>Webinar: testing hooks</h2>
      <p>Starts: {starts}</p>
      <p>Register by: {closes}</p>
      <div className="row">
        <label>
          Time zone
          <select
            value={timeZone}
            onChange={(e) => setTimeZone(e.target.value)}
          >
            {ZONES.map((zone) => (
              <option key={zone}>{zone}</option>
            ))}
          </select>
        </label>
        <label>
          Last day
          <input
            type="date"
            value={lastDay}
            onChange={(e) => setLastDay(e.target.value)}
          />
        </label>
      </div>
    </article>
  );
}
