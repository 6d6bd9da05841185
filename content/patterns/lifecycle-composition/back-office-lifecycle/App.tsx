import type { ReactNode } from 'react';
import { useDocumentTitle } from '@/hooks/useDocumentTitle';
import { useToggle } from '@/hooks/useToggle';
import { Orders } from './Orders';

export default function App(): ReactNode {
  const [open, toggle] = useToggle(true);
  useDocumentTitle('Back office');

  return (
    <main>
      <button onClick={toggle}>{open ? 'Close orders' : 'Open orders'}</button>
      {open && <Orders />}
    </main>
  );
}
