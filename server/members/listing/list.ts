import { z } from 'zod';
import { member as memberSchema } from '../../engine/inputs.ts';
import { MAX_UTILISATION } from '../../engine/results.ts';
import type { Context } from '../../platform/context.ts';
import { Prisma, readRows } from '../../platform/database/client.ts';
import { type MemberStatus, ReviewState } from '../../platform/database/generated/enums.ts';
import { checkPageSize, type Page, pageOf } from '../../platform/graphql/pagination.ts';
import { cursorAt, readCursor } from '../../projects/cursor.ts';
import type { Member } from '../types.ts';
import { conditionFor, type ListedProject } from './filter.ts';
import { loadStoreys } from './overview.ts';
import { sharedRows } from './shared-rows.ts';
import type { MemberChanges, MemberFilter, MemberListArgs, MemberSort } from './types.ts';

const { sql } = Prisma;

const COLUMNS = sql`
  m.id, m.project_id AS "projectId", m.name, m.kind, m.storey, m.tags, m.revision_id AS "revisionId",
  m.revision_number AS "revisionNumber", m.verification_id AS "verificationId", m.status::text, m.utilisation,
  m.load_utilisation AS "loadUtilisation", m.review_id AS "reviewId", m.review_state::text AS "reviewState",
  m.assignee_id AS "assigneeId", m.archived_at AS "archivedAt"`;

const KINDS = memberSchema.options.map(({ shape }) => shape.kind.value).sort();
const STATUSES: MemberStatus[] = ['pass', 'incomplete', 'fail'];

type Ranked = Member & { rank: number; sortName: string };

/** Every order is by a number and then by name, so that one kind of cursor serves them all. */
async function rankFor(context: Context, projectId: string, sort: MemberSort): Promise<Prisma.Sql> {
  switch (sort) {
    case 'name':
      return sql`0`;
    case 'storey': {
      const storeys = (await loadStoreys(context, projectId)).map(({ name }) => name);
      return sql`coalesce(array_position(${storeys}::text[], m.storey), ${storeys.length + 1})`;
    }
    case 'kind':
      return sql`array_position(${KINDS}::text[], m.kind)`;
    case 'utilisation':
      return sql`coalesce(m.load_utilisation, -1)`;
    case 'severity':
      return sql`coalesce(array_position(${STATUSES}::member_status[], m.status), 0) * ${MAX_UTILISATION + 1}::float8
        + coalesce(m.load_utilisation, 0)`;
    case 'review-state':
      return sql`array_position(${Object.values(ReviewState)}::review_state[], m.review_state)`;
  }
}

type Read = <Row extends object>(statement: Prisma.Sql) => Promise<Row[]>;

/** These two filters read roles and threads, of which a project's version proves nothing. */
function readerFor({ pool }: Context, { version }: ListedProject, filter: MemberFilter): Read {
  const readsMore = typeof (filter.waitingForMe ?? filter.hasOpenThreads) === 'boolean';
  return (statement) => (readsMore ? readRows(pool, statement) : sharedRows(pool, [version], statement));
}

async function countWhere(read: Read, condition: Prisma.Sql): Promise<number> {
  const [row] = await read<{ count: number }>(sql`SELECT count(*)::int FROM members m WHERE ${condition}`);
  return row?.count ?? 0;
}

export async function countMembers(
  context: Context,
  project: ListedProject,
  filter: MemberFilter,
): Promise<number> {
  return countWhere(readerFor(context, project, filter), await conditionFor(context, project, filter));
}

export async function listMembers(
  context: Context,
  project: ListedProject,
  { filter, sort, descending, ...page }: MemberListArgs,
): Promise<Page<Member>> {
  const condition = await conditionFor(context, project, filter ?? {});
  const read = readerFor(context, project, filter ?? {});
  const rank = sql`(${descending ? -1 : 1} * (${await rankFor(context, project.id, sort)})::float8)`;
  const isBackwards = sort === 'name' && descending;
  const byName = isBackwards ? sql`m.sort_name DESC, m.id DESC` : sql`m.sort_name, m.id`;

  function beyond([, value, sortName, id]: [string, number, string, string]): Prisma.Sql {
    if (sort !== 'name')
      return sql`(${rank}, m.sort_name, m.id) > (${String(value)}::float8, ${sortName}, ${id}::uuid)`;
    return sql`(m.sort_name, m.id) ${isBackwards ? sql`<` : sql`>`} (${sortName}, ${id}::uuid)`;
  }

  const order = `${sort} ${descending}`;
  return pageOf(page, {
    get key() {
      return z.tuple([z.literal(order), z.number(), z.string(), z.guid()]);
    },
    keyOf: (member: Ranked): [string, number, string, string] => [
      order,
      member.rank,
      member.sortName,
      member.id,
    ],
    rows: (after, take) =>
      read<Ranked>(sql`
      SELECT ${COLUMNS}, ${rank} AS rank, m.sort_name AS "sortName"
      FROM members m
      WHERE ${condition} AND ${after ? beyond(after) : sql`true`}
      ORDER BY ${sort === 'name' ? byName : sql`rank, ${byName}`} LIMIT ${take}`),
    count: () => countWhere(read, condition),
  });
}

/** Misses nothing, since a project's versions commit in order. `project` must have been read before this call. */
export async function listChanges(
  { pool }: Context,
  project: { id: string; version: number },
  { since, first }: { since?: string | null; first: number },
): Promise<MemberChanges> {
  checkPageSize(first);
  const { version, memberId } = since ? readCursor(since) : { version: -1, memberId: undefined };
  const later = memberId
    ? sql`(m.version, m.id) > (${version}, ${memberId}::uuid)`
    : sql`m.version > ${version}`;
  const rows = await sharedRows<Member & { version: number }>(
    pool,
    [project.version],
    sql`
    SELECT ${COLUMNS}, m.version FROM members m
    WHERE m.project_id = ${project.id}::uuid AND m.kind <> 'building' AND ${later}
    ORDER BY m.version, m.id LIMIT ${first + 1}`,
  );
  const members = rows.slice(0, first);
  const last = members.at(-1) ?? { version, id: memberId };
  const hasMore = rows.length > first;
  const cursor = hasMore
    ? cursorAt(last.version, last.id)
    : cursorAt(Math.max(last.version, project.version));
  return { members, cursor, hasMore };
}
