import type { ReactNode } from 'react';
import { ShopProvider, useBasket, useUser } from './shop';

// The tests count the lines that these two log.

function Greeting(): ReactNode {
  const { name, signIn } = useUser();
  console.log('Greeting rendered');
  return (
    <div className="row">
      <h2>Hello, {name ?? 'guest'}</h2>
      {!name && <button onClick={signIn}>Sign in</button>}
    </div>
  );
}

function Basket(): ReactNode {
  const { count, add } = useBasket();
  console.log('Basket rendered');
  return (
    <div className="row">
      <button onClick={add}>Add a mug</button>
      <span role="status">{count} in the basket</span>
    </div>
  );
}

export default function App(): ReactNode {
  return (
    <ShopProvider>
      <article className="stack">
        <Greeting />
        <Basket />
      </article>
    </ShopProvider>
  );
}
