import { createHmac } from 'node:crypto';
import { getSessionCookie } from 'better-auth/cookies';
import type { Authenticate } from '../../platform/authentication.ts';
import type { Actor, Dependencies } from '../../platform/context.ts';
import { sharedLookup } from '../../platform/database/shared-lookup.ts';
import { isSameSecret } from '../../platform/secrets.ts';
import { actorOfToken } from '../tokens/service.ts';
import type { Auth } from './auth.ts';

/** One statement in place of better-auth's `getSession`, since every request pays for it. */
const findSession = sharedLookup(
  (db, tokens) => db.$queryRaw<{ token: string; userId: string; isAdministrator: boolean }[]>`
    SELECT token, users.id AS "userId", users.is_administrator AS "isAdministrator"
    FROM sessions JOIN users ON users.id = sessions.user_id
    WHERE sessions.token = ANY(${tokens}::text[]) AND sessions.expires_at > now()`,
  ({ token }) => token,
);

async function actorOfCookie(auth: Auth, { db }: Dependencies, cookie: string): Promise<Actor | null> {
  const signed = getSessionCookie(new Headers({ cookie }), { cookiePrefix: 'estribo' });
  const [token, signature] = signed?.split('.') ?? [];
  if (!token || !signature) return null;
  const { secret } = await auth.$context;
  // The same as better-auth's `makeSignature`, without its two trips to the thread pool.
  if (!isSameSecret(signature, createHmac('sha256', secret).update(token).digest('base64'))) return null;
  const session = await findSession(db, token);
  return session ? { userId: session.userId, isAdministrator: session.isAdministrator } : null;
}

/** A bearer token decides alone. Another scheme belongs to a proxy in front, and is passed over. */
export function authenticator(auth: Auth, dependencies: Dependencies): Authenticate {
  return async ({ authorization, cookie }) => {
    const bearer = /^Bearer\b(.*)/i.exec(authorization ?? '')?.[1];
    if (bearer !== undefined) return actorOfToken(dependencies.db, bearer.trim());
    return cookie ? actorOfCookie(auth, dependencies, cookie) : null;
  };
}
