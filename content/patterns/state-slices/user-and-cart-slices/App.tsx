import type { ReactNode } from 'react';
import { Receipt } from './Receipt';
import { useAppState } from './useAppState';
import type { UserSlice } from './useUserSlice';

const AMARA = { name: 'Amara', member: true };
const PRODUCTS = [
  { name: 'mug', cents: 1250 },
  { name: 'kettle', cents: 4500 },
];

function Account({ user, signIn, signOut }: UserSlice): ReactNode {
  return (
    <div className="row">
      <button onClick={user ? signOut : () => signIn(AMARA)}>
        {user ? 'Sign out' : 'Sign in'}
      </button>
      <span className="badge">{user?.name ?? 'Guest'}</span>
    </div>
  );
}

export default function App(): ReactNode {
  const { account, cart, totals } = useAppState();

  return (
    <main>
      <Account {...account} />
      <div className="row">
        {PRODUCTS.map((product) => (
          <button key={product.name} onClick={() => cart.add(product)}>
            Add a {product.name}
          </button>
        ))}
      </div>
      <Receipt lines={cart.lines} totals={totals} />
    </main>
  );
}
