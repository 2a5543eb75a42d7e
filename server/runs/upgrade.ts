import { ENGINE_VERSION } from '../engine/results.ts';
import { currentDefinitions } from '../members/definitions.ts';
import { inputsUnder, moveInputs, type MovedInput } from '../members/rehash.ts';
import { recordAudit } from '../platform/audit.ts';
import type { Dependencies } from '../platform/context.ts';
import { loadBasis, tabulateBasis } from '../projects/basis/store.ts';
import { lockProject, type ProjectChange } from '../projects/change.ts';
import { announce } from '../projects/events.ts';
import { followBuilding } from './follow-building.ts';
import { createRun } from './schedule.ts';

async function moveToEngine(change: ProjectChange, engineVersion: string): Promise<void> {
  const { tx, context, project } = change;
  const details = { from: project.engineVersion, to: engineVersion };
  if (details.from === details.to) return;
  change.project = await tx.project.update({ where: { id: project.id }, data: { engineVersion } });

  // A new engine may write the same input and forces in another way, which alone must outdate no approval.
  await tx.$executeRaw`
    UPDATE members
    SET former_hashes = ARRAY(SELECT DISTINCT unnest(former_hashes || input_hash || nullif(placement_hash, '')) EXCEPT SELECT NULL)
    WHERE project_id = ${project.id}::uuid AND archived_at IS NULL AND NOT awaits_analysis`;
  const basis = await loadBasis(tx, project);
  await tabulateBasis(change, basis);
  const inputs: MovedInput[] = [];
  for await (const members of currentDefinitions(tx, project.id)) {
    inputs.push(...(await inputsUnder(change.threads, basis, members, 'trust')));
  }
  const pendingIds = await moveInputs(change, inputs);
  await (basis.building ? followBuilding(change, [], pendingIds) : createRun(change, pendingIds));
  await recordAudit(tx, context, { projectId: project.id, action: 'engine.changed', details });
  await announce(change, 'basis', { memberIds: inputs.map(({ id }) => id) });
}

/**
 * Verifies again every project whose results came from another engine. Its approvals are outdated meanwhile,
 * and each returns by itself if the new result is the one that was approved.
 */
export async function adoptEngine(
  dependencies: Dependencies,
  engineVersion: string = ENGINE_VERSION,
): Promise<void> {
  const where = { engineVersion: { not: engineVersion } };
  const projects = await dependencies.db.project.findMany({
    where,
    select: { id: true },
    orderBy: { updatedAt: 'desc' },
  });
  for (const { id } of projects) {
    await lockProject({ ...dependencies, actor: null }, id, (change) => moveToEngine(change, engineVersion));
  }
}
