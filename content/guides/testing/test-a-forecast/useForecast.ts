import { use, useState, useTransition } from 'react';

interface Forecast {
  text: string;
  pending: boolean;
  show: (next: Promise<string>) => void;
}

export function useForecast(first: Promise<string>): Forecast {
  const [forecast, setForecast] = useState(first);
  const [pending, startTransition] = useTransition();

  function show(next: Promise<string>): void {
    startTransition(() => setForecast(next));
  }

  return { text: use(forecast), pending, show };
}
