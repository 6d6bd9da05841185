import { createSafeContext } from '@/hooks/createSafeContext';
import type { Login } from './api';
import type { User } from './useUser';

export interface Auth {
  status: 'guest' | 'checking' | 'member' | 'expired' | 'unreachable';
  user: User | undefined;
  logIn: (login: Login) => Promise<void>;
  signUp: (details: Login & { name: string }) => Promise<void>;
  logOut: () => void;
  /** Asks the server again who the user is. */
  retry: () => void;
}

export const [AuthContext, useAuth] = createSafeContext<Auth>('Auth');
