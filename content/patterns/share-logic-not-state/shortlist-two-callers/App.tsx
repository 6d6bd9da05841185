import type { ReactNode } from 'react';
import { Lifted } from './Lifted';
import { Separate } from './Separate';

export default function App(): ReactNode {
  return (
    <div className="grid">
      <Separate />
      <Lifted />
    </div>
  );
}
