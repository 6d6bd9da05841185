export interface Parcel {
  id: string;
  stop: string;
}

/** Like a parsed response, this is all new objects every time. */
export function readParcels(hour: number): Parcel[] {
  return [
    { id: 'A1', stop: 'Bristol' },
    { id: 'B2', stop: hour % 2 ? 'Derby' : 'Luton' },
    { id: 'C3', stop: 'Perth' },
  ];
}
