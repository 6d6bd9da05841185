import {
  createContext,
  useContext,
  useMemo,
  useState,
  type ReactNode,
} from 'react';

type User = { name: string | null; signIn: () => void };
type Basket = { count: number; add: () => void };
type Props = { children: ReactNode };

const ShopContext = createContext<(User & Basket) | null>(null);

export function ShopProvider({ children }: Props): ReactNode {
  const [name, setName] = useState<string | null>(null);
  const [count, setCount] = useState(0);
  const shop = useMemo(
    () => ({
      name,
      signIn: () => setName('Amara'),
      count,
      add: () => setCount((n) => n + 1),
    }),
    [name, count],
  );
  return <ShopContext value={shop}>{children}</ShopContext>;
}

export function useUser(): User {
  const { name, signIn } = required(useContext(ShopContext));
  return { name, signIn };
}

export function useBasket(): Basket {
  const { count, add } = required(useContext(ShopContext));
  return { count, add };
}

function required<T>(value: T | null): T {
  if (!value) throw new Error('ShopProvider is missing.');
  return value;
}
