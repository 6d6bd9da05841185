import type { ReactNode } from 'react';
import { useFormattedDate } from '@/hooks/useFormattedDate';
import { useInput } from '@/hooks/useInput';

const LOCALES = ['en-GB', 'en-US', 'en-IN', 'de-DE', 'ja-JP'];
const ZONES = ['Europe/London', 'America/Los_Angeles', 'Asia/Tokyo'];

export default function App(): ReactNode {
  const { value: locale, props: localeProps } = useInput<string>('en-GB');
  const { value: timeZone, props: zoneProps } =
    useInput<string>('Europe/London');

  const options = { locale, timeZone, dateStyle: 'long' } as const;
  const stream = useFormattedDate('2026-03-05T19:30:00Z', {
    ...options,
    timeStyle: 'short',
  });
  const release = useFormattedDate('2026-03-05', options);
  const euros = { style: 'currency', currency: 'EUR' } as const;

  return (
    <main>
      <div className="row">
        <label>
          Locale
          <select {...localeProps}>
            {LOCALES.map((tag) => (
              <option key={tag}>{tag}</option>
            ))}
          </select>
        </label>
        <label>
          Time zone
          <select {...zoneProps}>
            {ZONES.map((zone) => (
              <option key={zone}>{zone}</option>
            ))}
          </select>
        </label>
      </div>
      <article>
        <h2>The new album</h2>
        <dl>
          <dt>Live stream</dt>
          <dd>{stream}</dd>
          <dt>Release day</dt>
          <dd>{release}</dd>
          <dt>Listeners</dt>
          <dd>{(1234567).toLocaleString(locale)}</dd>
          <dt>Price</dt>
          <dd>{(19.5).toLocaleString(locale, euros)}</dd>
        </dl>
      </article>
    </main>
  );
}
