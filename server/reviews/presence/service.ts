import { authoriseMembers } from '../../members/access.ts';
import { requireActor, requirePerson } from '../../platform/access.ts';
import type { Context } from '../../platform/context.ts';
import type { Presence } from '../../platform/database/generated/client.ts';
import { listLoader } from '../../platform/graphql/loaders.ts';
import { announce } from '../../projects/events.ts';
import { loadProject } from '../../projects/loaders.ts';
import { verifyAheadOfRun } from '../../runs/schedule.ts';

export const PRESENCE_SECONDS = 45;

const loadPresences = listLoader(
  ({ db }, ids) =>
    db.presence.findMany({
      where: { memberId: { in: ids }, expiresAt: { gt: new Date() } },
      orderBy: { userId: 'asc' },
    }),
  (presence) => presence.memberId,
);

/** Presence is no change to the project, so it takes no lock and moves no cursor. */
async function announcePresence(context: Context, projectId: string, memberId: string): Promise<void> {
  const project = await loadProject(context, projectId);
  await announce({ tx: context.db, project }, 'presence', { memberIds: [memberId] });
}

export async function markPresence(context: Context, memberId: string, editing: boolean): Promise<void> {
  const { userId } = requirePerson(context);
  const projectId = await authoriseMembers(context, [memberId], 'read');
  const before = (await loadPresences(context, memberId)).find((each) => each.userId === userId);
  const state = { editing, expiresAt: new Date(Date.now() + PRESENCE_SECONDS * 1000) };
  await context.db.presence.upsert({
    where: { memberId_userId: { memberId, userId } },
    create: { memberId, userId, ...state },
    update: state,
  });
  if (!before) await verifyAheadOfRun(context.db, memberId, userId);
  if (before?.editing !== editing) await announcePresence(context, projectId, memberId);
}

export async function clearPresence(context: Context, memberId: string): Promise<void> {
  const { userId } = requirePerson(context);
  const projectId = await authoriseMembers(context, [memberId], 'read');
  const { count } = await context.db.presence.deleteMany({ where: { memberId, userId } });
  if (count > 0) await announcePresence(context, projectId, memberId);
}

export async function othersOn(context: Context, memberId: string): Promise<Presence[]> {
  const { userId } = requireActor(context);
  return (await loadPresences(context, memberId)).filter((each) => each.userId !== userId);
}
