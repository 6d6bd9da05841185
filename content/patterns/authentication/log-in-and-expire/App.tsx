import type { ReactNode } from 'react';
import { AuthForm } from './AuthForm';
import { AuthProvider } from './AuthProvider';
import { useAuth } from './useAuth';

export default function App(): ReactNode {
  return (
    <AuthProvider>
      <Header />
      <Page />
    </AuthProvider>
  );
}

function Header(): ReactNode {
  const { user, logOut } = useAuth();

  return (
    <header className="row">
      <h1>Book club</h1>
      <span className="badge">{user?.name ?? 'Guest'}</span>
      {user && <button onClick={logOut}>Log out</button>}
    </header>
  );
}

function Page(): ReactNode {
  const { status, user, retry } = useAuth();

  switch (status) {
    case 'guest':
    case 'expired':
      return <AuthForm />;
    case 'checking':
      return <p>Checking…</p>;
    case 'unreachable':
      return (
        <p role="alert">
          Your account did not load. <button onClick={retry}>Try again</button>
        </p>
      );
    case 'member':
      return (
        <article>We will send next month’s book to {user?.email}.</article>
      );
  }
}
