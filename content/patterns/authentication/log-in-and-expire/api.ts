export interface Login {
  email: string;
  password: string;
}

export interface Grant {
  token: string;
  expiresAt: number;
}

/** Trades a password for a token, or throws the server's reason. */
export async function requestGrant(url: string, login: Login): Promise<Grant> {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    // A real server chooses the lifetime itself.
    body: JSON.stringify({ ...login, expiresIn: 20_000 }),
  });
  const { token, expiresAt, message } = await response.json();
  if (!response.ok) throw new Error(message);
  return { token, expiresAt };
}

export function revoke(token: string): void {
  fetch('/api/logout', {
    method: 'POST',
    headers: { Authorization: `Bearer ${token}` },
  }).catch(() => {
    // Offline. The token is forgotten here, and will expire there.
  });
}
