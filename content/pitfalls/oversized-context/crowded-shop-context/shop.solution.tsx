import { createContext, useContext, useState, type ReactNode } from 'react';

type User = { name: string | null; signIn: () => void };
type Basket = { count: number; add: () => void };
type Props = { children: ReactNode };

const UserContext = createContext<User | null>(null);
const BasketContext = createContext<Basket | null>(null);

function UserProvider({ children }: Props): ReactNode {
  const [name, setName] = useState<string | null>(null);
  const user: User = { name, signIn: () => setName('Amara') };
  return <UserContext value={user}>{children}</UserContext>;
}

function BasketProvider({ children }: Props): ReactNode {
  const [count, setCount] = useState(0);
  const basket: Basket = { count, add: () => setCount((n) => n + 1) };
  return <BasketContext value={basket}>{children}</BasketContext>;
}

export function ShopProvider({ children }: Props): ReactNode {
  return (
    <UserProvider>
      <BasketProvider>{children}</BasketProvider>
    </UserProvider>
  );
}

export function useUser(): User {
  return required(useContext(UserContext));
}

export function useBasket(): Basket {
  return required(useContext(BasketContext));
}

function required<T>(value: T | null): T {
  if (!value) throw new Error('ShopProvider is missing.');
  return value;
}
