import { useEffect, useState, type ReactNode } from 'react';
import { follow } from './trains';

type Props = { station: string };

export function HookBoard({ station }: Props): ReactNode {
  const [next, setNext] = useState('…');

  useEffect(() => {
    const stop = follow('hook', station, setNext);
    return stop;
  }, [station]);

  return <p>Hook: {next}</p>;
}
