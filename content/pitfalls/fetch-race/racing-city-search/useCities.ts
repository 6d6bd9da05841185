import { useEffect, useState } from 'react';

interface City {
  name: string;
}

async function search(query: string): Promise<City[]> {
  if (!query) return [];
  // Asks the simulated server to be slow over a broad search.
  const delay = query.length === 1 ? 1500 : 300;
  const q = encodeURIComponent(query);
  const response = await fetch(`/api/search?q=${q}&delay=${delay}`);
  return response.json();
}

export function useCities(query: string): City[] {
  const [cities, setCities] = useState<City[]>([]);

  useEffect(() => {
    search(query).then((found) => {
      setCities(found);
    });
  }, [query]);

  return cities;
}
