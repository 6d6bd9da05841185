import { useLocalStorage } from '@/hooks/useLocalStorage';

/** How many of each product, by its id. */
export type Quantities = Record<string, number>;

interface Result {
  quantities: Quantities;
  setQuantity: (id: number, quantity: number) => void;
}

export function useQuantities(): Result {
  const [quantities, set] = useLocalStorage<Quantities>(
    'cart:v1',
    {},
    {
      deserialize: (text) => tidy(JSON.parse(text)),
    },
  );

  return {
    quantities,
    setQuantity: (id, quantity) =>
      set((all) => tidy({ ...all, [id]: quantity })),
  };
}

/** Keeps only positive whole numbers. */
function tidy(quantities: Quantities): Quantities {
  return Object.fromEntries(
    Object.entries(quantities).filter(([, n]) => Number.isInteger(n) && n > 0),
  );
}
