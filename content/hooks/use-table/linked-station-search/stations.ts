export interface Station {
  city: string;
  country: string;
}

const STATIONS: Station[] = [
  { city: 'Bergen', country: 'Norway' },
  { city: 'Białystok', country: 'Poland' },
  { city: 'Bodø', country: 'Norway' },
  { city: 'Gdańsk', country: 'Poland' },
  { city: 'Gießen', country: 'Germany' },
  { city: 'Kraków', country: 'Poland' },
  { city: 'Łódź', country: 'Poland' },
  { city: 'Wrocław', country: 'Poland' },
];

/** Stands in for a server that takes half a second. */
export function loadStations(): Promise<Station[]> {
  return new Promise((resolve) => setTimeout(resolve, 500, STATIONS));
}
