import type { PropsWithChildren, ReactNode } from 'react';
import { StoreProvider, useStore } from './store';
import { Toasts } from './Toasts';
import { Toolbar } from './Toolbar';
import { useUser } from './useUser';

const COLOURS = {
  light: { background: '#ffffff', color: '#1c2430' },
  dark: { background: '#1c2430', color: '#ffffff' },
};

function Card({ children }: PropsWithChildren): ReactNode {
  const { theme } = useStore();
  return <article style={COLOURS[theme]}>{children}</article>;
}

function Account(): ReactNode {
  const user = useUser();
  console.log('Account rendered');
  return <h2>{user ? `${user}'s notes` : 'Guest notes'}</h2>;
}

export default function App(): ReactNode {
  return (
    <StoreProvider>
      <Card>
        <Account />
        <Toolbar />
      </Card>
      <Toasts />
    </StoreProvider>
  );
}
