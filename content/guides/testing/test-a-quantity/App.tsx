import type { ReactNode } from 'react';
import { useQuantity } from './useQuantity';

export default function App(): ReactNode {
  const { quantity, add } = useQuantity(5);

  return (
    <article>
      <h2>Sourdough loaf</h2>
      <p>{quantity} in your basket, of 5 left today</p>
      <button onClick={add}>Add one</button>
    </article>
  );
}
