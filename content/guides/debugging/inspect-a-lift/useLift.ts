import { useDebugValue, useState } from 'react';

interface Lift {
  sign: string;
  up: () => void;
  down: () => void;
}

export function useLift(top: number): Lift {
  const [floor, setFloor] = useState(0);
  useDebugValue(`floor ${floor} of ${top}`);

  return {
    sign: floor >= top - 1 ? 'Top floor' : `Floor ${floor}`,
    up: () => setFloor((at) => Math.min(at + 1, top)),
    down: () => setFloor((at) => Math.max(at - 1, 0)),
  };
}
