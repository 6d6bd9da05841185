import {
  createContext,
  useContext,
  useMemo,
  useState,
  type PropsWithChildren,
  type ReactNode,
} from 'react';

type Role = 'viewer' | 'editor';

interface Session {
  role: Role;
  switchTo: (role: Role) => void;
}

const SessionContext = createContext<Session | null>(null);

export function useSession(): Session {
  const session = useContext(SessionContext);
  if (session === null) {
    throw new Error('useSession needs a <SessionProvider> above it.');
  }
  return session;
}

export function SessionProvider({ children }: PropsWithChildren): ReactNode {
  const [role, switchTo] = useState<Role>('viewer');
  const session = useMemo(() => ({ role, switchTo }), [role]);
  return <SessionContext value={session}>{children}</SessionContext>;
}
