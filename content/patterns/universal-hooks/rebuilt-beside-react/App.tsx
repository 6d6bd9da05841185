import type { ReactNode } from 'react';
import { makeOrder } from './makeOrder';
import { original, rebuilt } from './kits';

const RebuiltOrder = makeOrder(rebuilt);
const OriginalOrder = makeOrder(original);

export default function App(): ReactNode {
  return (
    <div className="grid">
      <RebuiltOrder />
      <OriginalOrder />
    </div>
  );
}
