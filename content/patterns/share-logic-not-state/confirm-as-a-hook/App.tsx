import type { ReactNode } from 'react';
import { Bin } from './Bin';
import { Draft } from './Draft';

export default function App(): ReactNode {
  return (
    <main>
      <Draft />
      <Bin />
    </main>
  );
}
