import { useState } from 'react';

export interface User {
  name: string;
  member: boolean;
}

export interface UserSlice {
  user: User | null;
  signIn: (user: User) => void;
  signOut: () => void;
}

export function useUserSlice(): UserSlice {
  const [user, setUser] = useState<User | null>(null);

  return { user, signIn: setUser, signOut: () => setUser(null) };
}
