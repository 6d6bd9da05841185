import type { ReactNode } from 'react';
import { useCurrentTime } from '@/hooks/useCurrentTime';
import { useFormattedDate } from '@/hooks/useFormattedDate';

interface OfficeProps {
  city: string;
  timeZone: string;
  now: Date | null;
}

function Office({ city, timeZone, now }: OfficeProps): ReactNode {
  const time = useFormattedDate(now, {
    locale: 'en-GB',
    timeZone,
    timeStyle: 'short',
    fallback: '--:--',
  });

  return (
    <tr>
      <th scope="row">{city}</th>
      <td>{time}</td>
    </tr>
  );
}

export default function App(): ReactNode {
  const now = useCurrentTime(60_000);

  return (
    <article>
      <h2>Our offices</h2>
      <table>
        <tbody>
          <Office city="Lima" timeZone="America/Lima" now={now} />
          <Office city="Lagos" timeZone="Africa/Lagos" now={now} />
          <Office city="Tokyo" timeZone="Asia/Tokyo" now={now} />
        </tbody>
      </table>
    </article>
  );
}
