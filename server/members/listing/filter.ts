import { authorise, permissionsOf } from '../../platform/access.ts';
import type { Context } from '../../platform/context.ts';
import { Prisma } from '../../platform/database/client.ts';
import { type Project, Role } from '../../platform/database/generated/client.ts';
import type { MemberFilter } from './types.ts';

export type ListedProject = Pick<Project, 'id' | 'version' | 'allowSelfApproval'>;

const { sql } = Prisma;

const HAS_OPEN_THREADS = sql`EXISTS (SELECT FROM threads t WHERE t.member_id = m.id AND t.resolved_at IS NULL)`;

const REVIEWING_ROLES = Object.values(Role).filter((role) => permissionsOf({ role }).includes('review'));

/** An assignment to someone who can no longer review does not keep a member from the others. */
async function waitsForCaller(context: Context, project: ListedProject): Promise<Prisma.Sql> {
  const access = await authorise(context, project.id, 'read');
  if (!permissionsOf(access).includes('review')) return sql`false`;
  return sql`m.verification_id IS NOT NULL AND m.review_state IN ('unreviewed', 'revised', 'outdated')
    AND NOT EXISTS (
      SELECT FROM memberships other
      WHERE other.project_id = m.project_id AND other.user_id = m.assignee_id
        AND other.user_id <> ${access.userId}::uuid AND other.role::text = ANY(${REVIEWING_ROLES}::text[]))
    AND (${project.allowSelfApproval} OR ${access.userId}::uuid <> ALL(m.author_ids))`;
}

function when<Value>(value: Value | null | undefined, condition: (value: Value) => Prisma.Sql): Prisma.Sql[] {
  return value === null || value === undefined ? [] : [sql`(${condition(value)})`];
}

function whether(wanted: boolean | null | undefined, condition: Prisma.Sql): Prisma.Sql[] {
  return when(wanted, () => (wanted ? condition : sql`NOT (${condition})`));
}

/** An SQL condition on `members m`. */
export async function conditionFor(
  context: Context,
  project: ListedProject,
  filter: MemberFilter,
): Promise<Prisma.Sql> {
  const conditions = [
    sql`m.project_id = ${project.id}::uuid`,
    sql`m.kind <> 'building'`,
    ...whether(filter.archived ?? false, sql`m.archived_at IS NOT NULL`),
    ...when(
      filter.search?.trim().normalize(),
      (text) =>
        sql`strpos(lower(concat_ws(chr(10), m.name, m.storey, array_to_string(m.tags, chr(10)))), lower(${text})) > 0`,
    ),
    ...when(filter.ids, (ids) => sql`m.id = ANY(${ids}::uuid[])`),
    ...when(filter.names, (names) => sql`m.name = ANY(${names}::text[])`),
    ...when(filter.kinds, (kinds) => sql`m.kind = ANY(${kinds}::text[])`),
    ...when(filter.storeys, (storeys) => sql`m.storey = ANY(${storeys}::text[])`),
    ...when(filter.tags, (tags) => sql`m.tags && ${tags}::text[]`),
    ...when(filter.statuses, (statuses) => sql`m.status = ANY(${statuses}::member_status[])`),
    ...whether(filter.verified, sql`m.verification_id IS NOT NULL`),
    ...when(filter.minUtilisation, (least) => sql`m.load_utilisation >= ${least}::float8`),
    ...when(filter.maxUtilisation, (most) => sql`m.load_utilisation <= ${most}::float8`),
    ...when(filter.reviewStates, (states) => sql`m.review_state = ANY(${states}::review_state[])`),
    ...when(filter.assigneeId, (id) => sql`m.assignee_id = ${id}::uuid`),
    ...whether(filter.waitingForMe, await waitsForCaller(context, project)),
    ...whether(filter.hasOpenThreads, HAS_OPEN_THREADS),
  ];
  return Prisma.join(conditions, ' AND ');
}
