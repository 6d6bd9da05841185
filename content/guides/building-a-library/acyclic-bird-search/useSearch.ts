import { useState } from 'react';

interface Search {
  query: string;
  setQuery: (query: string) => void;
  matches: string[];
}

export function useSearch(names: string[]): Search {
  const [query, setQuery] = useState('');
  const wanted = query.toLowerCase();
  const matches = names.filter((name) => name.toLowerCase().includes(wanted));
  return { query, setQuery, matches };
}
