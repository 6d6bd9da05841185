import { memo, type ReactNode } from 'react';

interface SeatMapProps {
  chosen: string | null;
  layout: { rows: number; letters: string };
  onPick: (seat: string) => void;
}

export const SeatMap = memo(function SeatMap({
  chosen,
  layout,
  onPick,
}: SeatMapProps): ReactNode {
  // The tests count these lines.
  console.log('SeatMap rendered');

  const rows = Array.from({ length: layout.rows }, (_, row) =>
    [...layout.letters].map((letter) => `${row + 1}${letter}`),
  );

  return rows.map((seats) => (
    <div key={seats[0]} className="row">
      {seats.map((seat) => (
        <button
          key={seat}
          aria-pressed={seat === chosen}
          onClick={() => onPick(seat)}
        >
          {seat}
        </button>
      ))}
    </div>
  ));
});
