import { useState } from 'react';

interface Quantity {
  quantity: number;
  add: () => void;
}

export function useQuantity(stock: number): Quantity {
  const [wanted, setWanted] = useState(1);
  const quantity = Math.min(wanted, stock);

  function add(): void {
    if (quantity < stock) setWanted((n) => n + 1);
  }

  return { quantity, add };
}
