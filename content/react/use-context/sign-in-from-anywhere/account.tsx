import {
  createContext,
  useContext,
  useMemo,
  useState,
  type ReactNode,
} from 'react';

interface Account {
  name: string | null;
  setName: (name: string | null) => void;
}

const AccountContext = createContext<Account | null>(null);

export function AccountProvider({
  children,
}: {
  children: ReactNode;
}): ReactNode {
  const [name, setName] = useState<string | null>(null);
  const account = useMemo(() => ({ name, setName }), [name]);

  return <AccountContext value={account}>{children}</AccountContext>;
}

export function useAccount(): Account {
  const account = useContext(AccountContext);
  if (!account) {
    throw new Error('useAccount needs an AccountProvider.');
  }
  return account;
}
