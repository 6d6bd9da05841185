import { emailComplaint, fieldsOf, trimmed, validate, type Fields } from './fields';
import { json, noContent, Refusal, type Incoming, type Reply, type Routes } from './http';
import type { User } from './users';

const PASSWORD = 'hooks123';
const LIFETIME = 60_000;

type Claims = [expiresAt: number, id: number, name: string, email: string];

/** A token says whose it is, so it outlives the server's memory. It is not signed: this is a toy. */
function encode(claims: Claims): string {
  return `demo.${btoa(encodeURI(JSON.stringify(claims)))}`;
}

function decode(token: string): Claims | null {
  try {
    const claims: unknown = JSON.parse(decodeURI(atob(token.slice('demo.'.length))));
    const shape = Array.isArray(claims) && claims.map((claim) => typeof claim).join();
    return shape === 'number,number,string,string' ? (claims as Claims) : null;
  } catch {
    return null;
  }
}

function newcomer(id: number, name: string, email: string): User {
  const username = email.replace(/@.*/, '');
  const joinedAt = new Date().toISOString();
  const place = { city: 'London', timeZone: 'Europe/London' };
  return { id, name, username, email, role: 'Member', ...place, joinedAt };
}

export function authRoutes(users: User[]): Routes {
  const passwords = new Map(users.map(({ email }) => [email, PASSWORD]));
  const revoked = new Set<string>();
  const withEmail = (email: string): User | undefined => users.find((user) => user.email === email);

  function session(user: User, { expiresIn }: Fields, status = 200): Reply {
    const lifetime = Number(expiresIn ?? LIFETIME);
    const expiresAt = Date.now() + (Number.isFinite(lifetime) ? lifetime : LIFETIME);
    const token = encode([expiresAt, user.id, user.name, user.email]);
    revoked.delete(token);
    return json({ token, expiresAt, user }, status);
  }

  function tokenOf({ headers }: Incoming): string {
    return /^Bearer (.+)/i.exec(headers.get('Authorization') ?? '')?.[1] ?? '';
  }

  function caller(request: Incoming): User {
    const token = tokenOf(request);
    const claims = decode(token);
    if (!claims || revoked.has(token)) throw new Refusal(401, 'You are not logged in.');
    const [expiresAt, id, name, email] = claims;
    if (Date.now() >= expiresAt) throw new Refusal(401, 'Your session has expired.');
    return withEmail(email) ?? newcomer(id, name, email);
  }

  return {
    'POST /api/login': (request) => {
      const fields = fieldsOf(request);
      const user = withEmail(trimmed(fields.email).toLowerCase());
      if (user && passwords.get(user.email) === fields.password) return session(user, fields);
      throw new Refusal(401, 'Wrong email or password.');
    },
    'POST /api/signup': (request) => {
      const fields = fieldsOf(request);
      const name = trimmed(fields.name);
      const email = trimmed(fields.email).toLowerCase();
      const password = typeof fields.password === 'string' ? fields.password : '';
      validate({
        name: !name && 'Enter a name.',
        email: withEmail(email) ? 'That email is already registered.' : emailComplaint(email),
        password: password.length < 8 && 'Use at least 8 characters.',
      });
      const user = newcomer(users.length + 1, name, email);
      users.push(user);
      passwords.set(email, password);
      return session(user, fields, 201);
    },
    'GET /api/me': (request) => json(caller(request)),
    'POST /api/refresh': (request) => session(caller(request), fieldsOf(request)),
    'POST /api/logout': (request) => {
      revoked.add(tokenOf(request));
      return noContent;
    },
  };
}
