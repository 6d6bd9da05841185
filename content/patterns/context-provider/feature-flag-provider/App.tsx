import { useState, type ReactNode } from 'react';
import { FlagsProvider } from './FlagsProvider';
import { useFeatureFlag } from './useFeatureFlag';

function Search(): ReactNode {
  if (!useFeatureFlag('betaSearch')) return null;
  return <input type="search" aria-label="Add something else" />;
}

function Shipping(): ReactNode {
  const free = useFeatureFlag('freeShipping');
  return <p>Shipping: {free ? 'free' : '€4'}</p>;
}

function Checkout(): ReactNode {
  const quick = useFeatureFlag('newCheckout');
  const [ordered, setOrdered] = useState(false);

  if (ordered) return <p role="status">Thank you for your order.</p>;
  return (
    <button className="primary" onClick={() => setOrdered(true)}>
      {quick ? 'Buy in one step' : 'Place order'}
    </button>
  );
}

export default function App(): ReactNode {
  return (
    <FlagsProvider>
      <article>
        <h2>Your basket: Moss Kettle</h2>
        <Search />
        <Shipping />
        <Checkout />
      </article>
    </FlagsProvider>
  );
}
