import type { ReactNode } from 'react';
import { createOrder } from './createOrder';
import { original, rebuilt } from './kits';

const RebuiltOrder = createOrder(rebuilt);
const OriginalOrder = createOrder(original);

export default function App(): ReactNode {
  return (
    <div className="grid">
      <RebuiltOrder />
      <OriginalOrder />
    </div>
  );
}
