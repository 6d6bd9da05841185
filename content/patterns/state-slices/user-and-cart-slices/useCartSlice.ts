import { useState } from 'react';

export interface Product {
  name: string;
  cents: number;
}

export interface Line extends Product {
  quantity: number;
}

export interface CartSlice {
  lines: Line[];
  add: (product: Product) => void;
  clear: () => void;
}

export function useCartSlice(): CartSlice {
  const [lines, setLines] = useState<Line[]>([]);

  function add(product: Product): void {
    setLines((all) => {
      const found = all.find((line) => line.name === product.name);
      if (!found) return [...all, { ...product, quantity: 1 }];
      return all.map((line) =>
        line === found ? { ...line, quantity: line.quantity + 1 } : line,
      );
    });
  }

  return { lines, add, clear: () => setLines([]) };
}
