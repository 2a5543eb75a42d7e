import { name, parseWith } from '../../engine/inputs.ts';
import { z } from 'zod';
import { authorise, authorised, authorisedTransaction, requirePerson } from '../../platform/access.ts';
import { recordAudit } from '../../platform/audit.ts';
import { announceAccessChange } from '../../platform/authentication.ts';
import type { Actor, Context } from '../../platform/context.ts';
import type { Database } from '../../platform/database/client.ts';
import type { ApiToken, TokenScope } from '../../platform/database/generated/client.ts';
import { sharedLookup } from '../../platform/database/shared-lookup.ts';
import { hashSecret, randomSecret } from '../../platform/secrets.ts';
import { daysFromNow } from '../fields.ts';

/** Lets people and secret scanners recognise a token. */
const PREFIX = 'estribo_';
const LAST_USE_PRECISION_MS = 60_000;
export const MAX_TOKEN_DAYS = 366;

const tokenFields = z.object({ name, expiresInDays: z.int().min(1).max(MAX_TOKEN_DAYS) });

export interface TokenRequest {
  projectId: string;
  name: string;
  scope: TokenScope;
  expiresInDays: number;
}

export async function createApiToken(
  context: Context,
  request: TokenRequest,
): Promise<{ token: ApiToken; secret: string }> {
  const { projectId, scope } = request;
  const { userId } = await authorise(context, projectId, scope === 'write' ? 'run' : 'read');
  requirePerson(context);
  const { name, expiresInDays } = parseWith(tokenFields, request);
  const secret = PREFIX + randomSecret();
  return authorisedTransaction(context, projectId, async (tx) => {
    const token = await tx.apiToken.create({
      data: {
        projectId,
        userId,
        name,
        scope,
        tokenHash: hashSecret(secret),
        expiresAt: daysFromNow(expiresInDays),
      },
    });
    const subject = { subject: name, subjectId: token.id };
    await recordAudit(tx, context, { projectId, action: 'token.created', ...subject, details: { scope } });
    return { token, secret };
  });
}

/** An owner sees everyone's, and the others their own. */
export async function listApiTokens(context: Context, projectId: string): Promise<ApiToken[]> {
  const { userId, role } = await authorise(context, projectId, 'read');
  requirePerson(context);
  return context.db.apiToken.findMany({
    where: { projectId, revokedAt: null, ...(role !== 'owner' && { userId }) },
    orderBy: { id: 'desc' },
  });
}

export async function revokeApiToken(context: Context, id: string): Promise<void> {
  const { userId } = requirePerson(context);
  const found = await context.db.apiToken.findUnique({ where: { id } });
  const token = await authorised(context, found, found?.userId === userId ? 'read' : 'manage');
  await authorisedTransaction(context, token.projectId, async (tx) => {
    const { count } = await tx.apiToken.updateMany({
      where: { id, revokedAt: null },
      data: { revokedAt: new Date() },
    });
    if (count === 0) return;
    const { projectId, name } = token;
    await recordAudit(tx, context, { projectId, action: 'token.revoked', subject: name, subjectId: id });
    await announceAccessChange(tx, token.userId);
  });
}

const findToken = sharedLookup(
  (db, hashes) => db.apiToken.findMany({ where: { tokenHash: { in: hashes } } }),
  ({ tokenHash }) => tokenHash,
);

export async function actorOfToken(db: Database, secret: string): Promise<Actor | null> {
  const now = new Date();
  const token = await findToken(db, hashSecret(secret));
  if (!token || token.revokedAt || token.expiresAt <= now) return null;
  const { id, name, projectId, scope, userId, lastUsedAt } = token;
  if (!lastUsedAt || now.getTime() - lastUsedAt.getTime() > LAST_USE_PRECISION_MS) {
    await db.apiToken.updateMany({ where: { id }, data: { lastUsedAt: now } });
  }
  return { userId, isAdministrator: false, token: { id, name, projectId, scope } };
}
