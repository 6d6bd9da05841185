import type { ReactNode } from 'react';
import { requestGrant, revoke } from './api';
import { AuthContext, type Auth } from './useAuth';
import { useAuthToken } from './useAuthToken';
import { useUser } from './useUser';

export function AuthProvider({ children }: { children: ReactNode }): ReactNode {
  const { token, expired, keep, forget } = useAuthToken();
  const { data: user, error, refetch } = useUser(token);

  function getStatus(): Auth['status'] {
    if (expired || error?.status === 401) return 'expired';
    if (token === null) return 'guest';
    if (user) return 'member';
    return error ? 'unreachable' : 'checking';
  }

  const auth: Auth = {
    status: getStatus(),
    user,
    retry: refetch,
    logIn: (login) => requestGrant('/api/login', login).then(keep),
    signUp: (details) => requestGrant('/api/signup', details).then(keep),
    logOut() {
      forget();
      if (token !== null) revoke(token);
    },
  };

  return <AuthContext value={auth}>{children}</AuthContext>;
}
