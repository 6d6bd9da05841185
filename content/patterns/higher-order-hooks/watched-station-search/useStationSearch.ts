import { useState } from 'react';

interface Search {
  query: string;
  setQuery: (query: string) => void;
  matches: string[];
}

export function useStationSearch(stations: string[]): Search {
  const [query, setQuery] = useState('');
  const matches = stations.filter((name) =>
    name.toLowerCase().startsWith(query.toLowerCase()),
  );

  return { query, setQuery, matches };
}
