import { useState, type ReactNode } from 'react';
import { usePagination } from '@/hooks/usePagination';

const INBOX = [
  'Your parcel is on its way',
  'Choir moves to Thursday',
  'Boiler service booked',
  'Photos from the coast',
  'Library books due',
  'Allotment newsletter',
  'Train tickets',
];

export default function App(): ReactNode {
  const [mail, setMail] = useState(INBOX);
  const pages = usePagination({ total: mail.length, pageSize: 3 });

  return (
    <>
      <nav className="row" aria-label="Pages">
        <button onClick={pages.previous} disabled={!pages.hasPrevious}>
          Newer
        </button>
        <span role="status">
          Page {pages.page} of {pages.pageCount}
        </span>
        <button onClick={pages.next} disabled={!pages.hasNext}>
          Older
        </button>
        <select
          aria-label="Page size"
          value={pages.pageSize}
          onChange={(e) => pages.setPageSize(Number(e.target.value))}
        >
          <option value={3}>3 a page</option>
          <option value={5}>5 a page</option>
        </select>
      </nav>
      <ul className="plain">
        {mail.slice(pages.start, pages.end).map((subject) => (
          <li key={subject} className="row">
            <span style={{ flex: 1 }}>{subject}</span>
            <button
              aria-label={`Archive ${subject}`}
              onClick={() => setMail(mail.filter((m) => m !== subject))}
            >
              Archive
            </button>
          </li>
        ))}
      </ul>
      {mail.length === 0 && <p>Nothing left to read.</p>}
    </>
  );
}
