import { type ProjectBasis, sizeProblems } from '../engine/inputs.ts';
import { addAuthors } from '../members/authors.ts';
import type { Change } from '../members/changes.ts';
import { hashOf } from '../members/hash.ts';
import { refuseProblems } from '../members/parse.ts';
import { basisFrameTask } from '../members/prepare-task.ts';
import { refreshMembers } from '../members/state.ts';
import { Prisma } from '../platform/database/client.ts';
import { loadBasis } from '../projects/basis/store.ts';
import type { ProjectChange } from '../projects/change.ts';
import { announce } from '../projects/events.ts';
import { releaseRuns, scheduleVerification } from './schedule.ts';
import { keepBuildingRow } from './building-row.ts';
import { queueAnalysis } from './analysis-queue.ts';

/** Enough to tell which edit it was. */
export const NAMED_CHANGES = 20;

const IS_ANALYSED = Prisma.sql`(m.frame_hash IS NOT NULL OR m.kind = 'building')`;

const idsOf = (rows: { id: string }[]): string[] => rows.map(({ id }) => id);

/** Refuses a person's write that leaves the building too large. */
async function inputHashOf(change: ProjectChange, basis: ProjectBasis): Promise<string> {
  const { tx, threads, context, project } = change;
  const [placed] = await tx.$queryRaw<{ hash: string | null; storeys: string[] | null }[]>`
    SELECT encode(sha256(string_agg(frame_hash, '' ORDER BY frame_hash COLLATE "C")::bytea), 'hex') AS hash,
           array_agg(storey) AS storeys
    FROM members WHERE project_id = ${project.id}::uuid AND archived_at IS NULL AND frame_hash IS NOT NULL`;
  const members = (placed?.storeys ?? []).map((storey) => ({ storey }));
  if (context.actor) refuseProblems(sizeProblems(members, basis.loadCases));
  return hashOf([project.engineVersion, await threads.run(basisFrameTask, basis), placed?.hash]);
}

/** They keep the hash of their last placement, to tell afterwards whether it moved. */
async function awaitAnalysis({ tx, project }: ProjectChange): Promise<string[]> {
  return idsOf(
    await tx.$queryRaw`
      UPDATE members m SET awaits_analysis = true
      WHERE project_id = ${project.id}::uuid AND archived_at IS NULL AND ${IS_ANALYSED} AND NOT awaits_analysis
      RETURNING id`,
  );
}

async function freeLooseMembers({ tx, project }: ProjectChange): Promise<string[]> {
  return idsOf(
    await tx.$queryRaw`
      UPDATE members m SET awaits_analysis = false, placement_hash = ''
      WHERE project_id = ${project.id}::uuid AND NOT ${IS_ANALYSED} AND (awaits_analysis OR placement_hash <> '')
      RETURNING id`,
  );
}

const pairsOf = (analysisId: string): Prisma.Sql =>
  Prisma.sql`(SELECT placement_hashes FROM building_analyses WHERE id = ${analysisId}::uuid)`;

/** Gives members their placements, from JSON pairs of a name and a hash. Those who caused them become authors of the members that they move. */
async function place(change: ProjectChange, pairs: Prisma.Sql, authorIds?: string[]): Promise<string[]> {
  const { tx, project } = change;
  const members = await tx.$queryRaw<{ id: string; hash: string; isMoved: boolean }[]>`
    SELECT m.id, pair ->> 1 AS hash, m.placement_hash <> pair ->> 1 AS "isMoved"
    FROM json_array_elements(${pairs}) AS pair
    JOIN members m ON (m.project_id, m.name) = (${project.id}::uuid, pair ->> 0)
    WHERE m.archived_at IS NULL AND (m.awaits_analysis OR m.placement_hash <> pair ->> 1)`;
  await addAuthors(change, idsOf(members.filter(({ isMoved }) => isMoved)), authorIds);
  await tx.$executeRaw`
    UPDATE members m SET placement_hash = given.hash, awaits_analysis = false
    FROM unnest(${idsOf(members)}::uuid[], ${members.map(({ hash }) => hash)}::text[]) AS given (id, hash)
    WHERE m.id = given.id`;
  return idsOf(members);
}

/** The building's own row is in no run, whose totals count members. */
async function verifyMoved(
  change: ProjectChange,
  ids: string[],
  { rowId, isWaiting }: { rowId: string | undefined; isWaiting: boolean },
): Promise<void> {
  const memberIds = [...new Set(rowId ? [rowId, ...ids] : ids)];
  const pending = await refreshMembers(change, memberIds);
  if (rowId && pending.includes(rowId)) await scheduleVerification(change, [rowId]);
  const inRuns = isWaiting ? new Set() : await releaseRuns(change);
  await scheduleVerification(
    change,
    pending.filter((id) => id !== rowId && !inRuns.has(id)),
  );
  await announce(change, 'results', { memberIds });
  await announce(change, 'building');
}

export async function adoptAnalysis(
  change: ProjectChange,
  { id, authorIds }: { id: string; authorIds: string[] },
): Promise<void> {
  const rowId = await keepBuildingRow(change, true);
  await verifyMoved(change, await place(change, pairsOf(id), authorIds), { rowId, isWaiting: false });
}

/** For a few members, ahead of the rest. Their placements must be those of the analysis that is under way. */
export async function adoptEarly(
  change: ProjectChange,
  placements: { name: string; hash: string }[],
  authorIds: string[],
): Promise<void> {
  const pairs = JSON.stringify(placements.map(({ name, hash }) => [name, hash]));
  const memberIds = await place(change, Prisma.sql`${pairs}::json`, authorIds);
  await scheduleVerification(change, await refreshMembers(change, memberIds));
  await announce(change, 'results', { memberIds });
}

/** An unfinished analysis of an earlier input is dropped, which stops its job. */
async function want(
  change: ProjectChange,
  inputHash: string,
  causes: Change[],
): Promise<{ id: string; state: string }> {
  const { tx, context, project } = change;
  const { id: projectId, engineVersion } = project;
  const select = { id: true, inputHash: true, state: true, isWanted: true, authorIds: true };
  const stored = await tx.buildingAnalysis.findMany({ where: { projectId }, select });
  const same = stored.find((each) => each.inputHash === inputHash);
  if (same?.isWanted) return same;
  if (stored.length > 0 && causes.length > 0) {
    await tx.$executeRaw`
      INSERT INTO building_edits (id, project_id, changes, created_at)
      VALUES (gen_random_uuid(), ${projectId}::uuid, ${JSON.stringify(causes.slice(0, NAMED_CHANGES))}::json,
              clock_timestamp())`;
  }
  await tx.buildingAnalysis.deleteMany({ where: { projectId, state: { not: 'completed' } } });
  await tx.buildingAnalysis.updateMany({ where: { projectId }, data: { isWanted: same !== undefined } });
  if (same) return same;
  const earlier = stored.find(({ state }) => state !== 'completed')?.authorIds ?? [];
  const authorIds = [...new Set([...earlier, ...(context.actor ? [context.actor.userId] : [])])];
  const data = { projectId, inputHash, engineVersion, authorIds };
  const created = await tx.buildingAnalysis.create({ data, select });
  await queueAnalysis(change, created.id);
  return created;
}

/**
 * Call it at the end of any write that may have changed what the analysis reads, with what changed. If it has, every
 * placed member loses its result in this same transaction, and an analysis is queued. It also refreshes and
 * verifies the `touchedIds`, those of them that need not wait.
 */
export async function followBuilding(
  change: ProjectChange,
  causes: Change[],
  touchedIds: string[] = [],
): Promise<void> {
  const { tx, project } = change;
  const basis = await loadBasis(tx, project);
  const rowId = await keepBuildingRow(change, basis.building !== undefined);
  const ids = [...touchedIds, ...(await freeLooseMembers(change))];
  if (!basis.building) {
    await tx.buildingAnalysis.deleteMany({ where: { projectId: project.id } });
    return verifyMoved(change, ids, { rowId, isWaiting: false });
  }
  const { id, state } = await want(change, await inputHashOf(change, basis), causes);
  const isWaiting = state !== 'completed';
  const moved = await (isWaiting ? awaitAnalysis(change) : place(change, pairsOf(id)));
  await verifyMoved(change, [...ids, ...moved], { rowId, isWaiting });
}
