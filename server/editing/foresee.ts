import { type ProjectBasis, sizeProblems } from '../engine/inputs.ts';
import { refuseProblems } from '../members/parse.ts';
import type { Transaction } from '../platform/database/client.ts';
import type { Draft } from './drafts.ts';

/** The names of the approved members that a new analysis outdates, at least until it shows that their forces stayed. */
export async function approvedInBuilding(tx: Transaction, projectId: string): Promise<string[]> {
  const rows = await tx.$queryRaw<{ name: string }[]>`
    SELECT name FROM members
    WHERE project_id = ${projectId}::uuid AND frame_hash IS NOT NULL
      AND review_state IN ('approved', 'approved_with_exception')
    ORDER BY sort_name, id`;
  return rows.map(({ name }) => name);
}

/** The approvals that saving the drafts outdates through the forces. It refuses a building that they make too large. */
export async function foreseeAnalysis(
  tx: Transaction,
  projectId: string,
  basis: ProjectBasis,
  drafts: Draft[],
): Promise<string[]> {
  if (!drafts.some(({ movesFrame }) => movesFrame)) return [];
  const others = await tx.$queryRaw<{ storey: string }[]>`
    SELECT storey FROM members
    WHERE project_id = ${projectId}::uuid AND archived_at IS NULL AND frame_hash IS NOT NULL
      AND id NOT IN (SELECT unnest(${drafts.map(({ memberId }) => memberId)}::uuid[]))`;
  const placed = drafts.filter(({ frameHash }) => frameHash).map(({ definition }) => definition);
  refuseProblems(sizeProblems([...others, ...placed], basis.loadCases));
  return approvedInBuilding(tx, projectId);
}
