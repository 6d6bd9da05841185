import { Component, useState, type ReactNode } from 'react';

type Booking = { seat?: string; meal?: string };

const describe = ({ seat, meal }: Booking): string =>
  `${seat ?? 'No seat'}, ${meal ?? 'no meal'}`;

class ClassBooking extends Component<object, Booking> {
  override state: Booking = { meal: 'vegetarian' };

  override render(): ReactNode {
    return (
      <article aria-label="Class">
        <p>Class: {describe(this.state)}</p>
        <button onClick={() => this.setState({ seat: '14A' })}>
          Choose 14A
        </button>
      </article>
    );
  }
}

function FunctionBooking(): ReactNode {
  const [booking, setBooking] = useState<Booking>({ meal: 'vegetarian' });

  return (
    <article aria-label="Function">
      <p>Function: {describe(booking)}</p>
      <button onClick={() => setBooking({ seat: '14A' })}>Choose 14A</button>
    </article>
  );
}

export default function App(): ReactNode {
  return (
    <div className="stack">
      <ClassBooking />
      <FunctionBooking />
    </div>
  );
}
