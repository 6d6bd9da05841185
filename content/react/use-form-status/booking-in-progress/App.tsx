import { useState, type ReactNode } from 'react';
import { useFormStatus } from 'react-dom';

function Fields(): ReactNode {
  const { pending, data } = useFormStatus();

  return (
    <>
      <fieldset disabled={pending}>
        <legend>Tonight at eight</legend>
        <label>
          Guest
          <input name="guest" required />
        </label>
        <button>Book</button>
      </fieldset>
      <p role="status">{data && `Booking a table for ${data.get('guest')}…`}</p>
    </>
  );
}

export default function App(): ReactNode {
  const [booked, setBooked] = useState('');

  async function book(data: FormData): Promise<void> {
    // Stands in for a slow request.
    await new Promise((done) => setTimeout(done, 1500));
    setBooked(String(data.get('guest')));
  }

  return (
    <form action={book}>
      <Fields />
      {booked && <p>Booked for {booked}.</p>}
    </form>
  );
}
