import { type Actor, type Context, perRequest } from './context.ts';
import type { Transaction } from './database/client.ts';
import type { Role, TokenScope } from './database/generated/enums.ts';
import { sharedLookup } from './database/shared-lookup.ts';
import { AppError, notFound } from './errors.ts';

export type Permission = 'read' | 'comment' | 'run' | 'design' | 'review' | 'manage';

const ROLE_PERMISSIONS: Record<Role, Permission[]> = {
  owner: ['read', 'comment', 'run', 'design', 'review', 'manage'],
  designer: ['read', 'comment', 'run', 'design'],
  reviewer: ['read', 'comment', 'run', 'review'],
  viewer: ['read'],
};

/** An approval is a person's signature, so no token can give one. */
const SCOPE_PERMISSIONS: Record<TokenScope, Permission[]> = {
  read: ['read'],
  write: ['read', 'comment', 'run', 'design'],
};

export interface Access extends Actor {
  role: Role;
}

export function isId(value: string): boolean {
  return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(value);
}

function forbidden(en: string, pt: string): AppError {
  return new AppError('FORBIDDEN', { en, pt });
}

/** A person or a token. */
export function requireActor({ actor }: Context): Actor {
  if (actor) return actor;
  throw new AppError('UNAUTHENTICATED', {
    en: 'Sign in, or send a valid API token.',
    pt: 'Entre na sua conta, ou envie um token de API válido.',
  });
}

/** A signed-in person, for what lies outside any one project. */
export function requirePerson(context: Context): Actor {
  const actor = requireActor(context);
  if (actor.token) throw forbidden('An API token cannot do this.', 'Um token de API não pode fazer isto.');
  return actor;
}

export function requireAdministrator(context: Context): Actor {
  const actor = requirePerson(context);
  if (actor.isAdministrator) return actor;
  throw forbidden('Only an administrator can do this.', 'Só um administrador pode fazer isto.');
}

/** A filter on memberships that leaves those which the caller can use. */
export function usableMemberships(context: Context): { userId: string; projectId?: string } {
  const { userId, token } = requireActor(context);
  return token ? { userId, projectId: token.projectId } : { userId };
}

const findMembership = sharedLookup(
  (db, keys) => db.$queryRaw<{ key: string; role: Role }[]>`
    SELECT key, role::text FROM unnest(${keys}::text[]) AS key
    JOIN memberships ON project_id = split_part(key, ' ', 1)::uuid AND user_id = split_part(key, ' ', 2)::uuid`,
  ({ key }) => key,
);

const knownMemberships = perRequest(() => new Map<string, ReturnType<typeof findMembership>>());

async function roleIn(context: Context, projectId: string): Promise<Role | undefined> {
  const { userId, projectId: only = projectId } = usableMemberships(context);
  if (only !== projectId || !isId(projectId)) return undefined;
  const known = knownMemberships(context);
  if (!known.has(projectId)) known.set(projectId, findMembership(context.db, `${projectId} ${userId}`));
  return (await known.get(projectId))?.role;
}

export function permissionsOf({ role, token }: Pick<Access, 'role' | 'token'>): Permission[] {
  return ROLE_PERMISSIONS[role].filter((each) => !token || SCOPE_PERMISSIONS[token.scope].includes(each));
}

/** What `authorise` has allowed in this request, by project. */
const granted = perRequest(() => new Map<string, Set<Permission>>());

/**
 * The guard that every service calls first. A project that the caller is not part of is NOT_FOUND,
 * and so is an undefined id, which lets `row?.projectId` stand for a row that may not exist.
 */
export async function authorise(
  context: Context,
  projectId: string | undefined,
  permission: Permission,
): Promise<Access> {
  const actor = requireActor(context);
  const role = projectId === undefined ? undefined : await roleIn(context, projectId);
  if (projectId === undefined || !role) throw notFound();
  const access = requirePermission({ ...actor, role }, permission);
  const grants = granted(context);
  grants.set(projectId, (grants.get(projectId) ?? new Set<Permission>()).add(permission));
  return access;
}

/**
 * Checks again, in the transaction that writes, all that `authorise` allowed: the request may have waited while its
 * caller was removed or demoted. It holds the membership until the commit, so a removal that has been
 * acknowledged is followed by no write.
 */
export async function reauthorise(tx: Transaction, context: Context, projectId: string): Promise<void> {
  const actor = requireActor(context);
  const [membership] = await tx.$queryRaw<{ role: Role }[]>`
    SELECT role::text FROM memberships
    WHERE project_id = ${projectId}::uuid AND user_id = ${actor.userId}::uuid
      AND NOT EXISTS (SELECT FROM api_tokens WHERE id = ${actor.token?.id ?? null}::uuid AND revoked_at IS NOT NULL)
    FOR SHARE`;
  if (!membership) throw notFound();
  for (const permission of granted(context).get(projectId) ?? []) {
    requirePermission({ ...actor, ...membership }, permission);
  }
}

/** For an authorised write that needs no lock on its project. */
export function authorisedTransaction<Result>(
  context: Context,
  projectId: string,
  work: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  return context.db.$transaction(async (tx) => {
    await reauthorise(tx, context, projectId);
    return work(tx);
  });
}

function requirePermission(access: Access, permission: Permission): Access {
  if (!ROLE_PERMISSIONS[access.role].includes(permission)) {
    throw forbidden(
      'Your role in this project does not allow this.',
      'Seu papel neste projeto não permite isto.',
    );
  }
  if (!permissionsOf(access).includes(permission)) {
    throw forbidden('This API token does not allow this.', 'Este token de API não permite isto.');
  }
  return access;
}

/** Returns a row that was looked up by its own id, if it exists and the caller may have it. */
export async function authorised<Row extends { projectId: string }>(
  context: Context,
  row: Row | null | undefined,
  permission: Permission,
): Promise<Row> {
  await authorise(context, row?.projectId, permission);
  if (!row) throw notFound();
  return row;
}
