import type { ReactNode } from 'react';
import { AccountProvider, useAccount } from './account';

function Header(): ReactNode {
  const { name } = useAccount();
  return (
    <header>{name ? `Signed in as ${name}` : 'Browsing as a guest'}</header>
  );
}

function CommentBox(): ReactNode {
  const { name, setName } = useAccount();
  return (
    <article>
      <h2>Comments</h2>
      <button onClick={() => setName(name ? null : 'Grace')}>
        {name ? 'Sign out' : 'Sign in to comment'}
      </button>
    </article>
  );
}

export default function App(): ReactNode {
  return (
    <AccountProvider>
      <Header />
      <CommentBox />
    </AccountProvider>
  );
}
