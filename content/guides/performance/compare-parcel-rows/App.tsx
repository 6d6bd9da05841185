import { memo, useState, type ReactNode } from 'react';
import { readParcels, type Parcel } from './parcels';

type Props = { parcel: Parcel };

function ParcelRow({ parcel }: Props): ReactNode {
  console.log(`render ${parcel.id}`);
  return (
    <li>
      Parcel {parcel.id} is in {parcel.stop}
    </li>
  );
}

function sameParcel({ parcel: a }: Props, { parcel: b }: Props): boolean {
  return a.id === b.id && a.stop === b.stop;
}

const Row = memo(ParcelRow, sameParcel);

export default function App(): ReactNode {
  const [hour, setHour] = useState(0);
  const parcels = readParcels(hour);

  return (
    <article>
      <ul className="plain">
        {parcels.map((parcel) => (
          <Row key={parcel.id} parcel={parcel} />
        ))}
      </ul>
      <button onClick={() => setHour(hour + 1)}>Refresh</button>
    </article>
  );
}
