import { Prisma } from '../platform/database/client.ts';
import type { ReviewState } from '../platform/database/generated/enums.ts';
import type { ProjectChange } from '../projects/change.ts';

export function isApproved(state: ReviewState): boolean {
  return state === 'approved' || state === 'approved_with_exception';
}

/** An SQL condition: the verification of this alias answers the present input of `members m`, by whatever engine. */
export function answersInput(alias: 'reviewed' | 'issued'): Prisma.Sql {
  const verification = Prisma.raw(alias);
  return Prisma.sql`((${verification}.revision_id = coalesce(m.input_revision_id, m.revision_id)
    AND ${verification}.input_hash = ANY(m.former_hashes || m.input_hash || m.former_input_hash)
    AND ${verification}.placement_hash = ANY(m.former_hashes || m.placement_hash)) IS TRUE)`;
}

/**
 * The one rule for what counts as current. Call it in any transaction that changes a member's input or has
 * new results for it. A verification is current if it answers this revision, input, placement and
 * engine, and none is while the member awaits the building's analysis. An approval
 * holds if it was given to this revision and input, and the current result is the one that was approved.
 * Revisions that change only tags count as the one before them. An input that is back to what was reviewed has
 * the authors that it had then. Returns the members that now need verifying.
 */
export async function refreshMembers({ tx, project }: ProjectChange, ids: string[]): Promise<string[]> {
  const members = await tx.$queryRaw<{ id: string; isPending: boolean }[]>`
    WITH state AS (
      SELECT m.id, present.id AS verification_id, present.status, present.utilisation, present.load_utilisation,
        CASE
          WHEN review.id IS NULL THEN 'unreviewed'
          WHEN ${answersInput('reviewed')}
            AND (review.decision = 'changes_requested' OR reviewed.result_hash = present.result_hash)
            THEN review.decision::text
          WHEN review.decision = 'changes_requested' THEN 'revised'
          ELSE 'outdated'
        END::review_state AS review_state,
        CASE WHEN ${answersInput('reviewed')} THEN review.member_author_ids ELSE m.author_ids END AS author_ids
      FROM members m
      LEFT JOIN LATERAL (
        SELECT * FROM verifications v
        WHERE (v.revision_id, v.input_hash, v.placement_hash, v.engine_version) =
              (coalesce(m.input_revision_id, m.revision_id), m.input_hash, m.placement_hash, ${project.engineVersion})
          AND m.archived_at IS NULL AND NOT m.awaits_analysis
        ORDER BY v.interrupted LIMIT 1
      ) present ON true
      LEFT JOIN reviews review ON review.id = m.review_id
      LEFT JOIN verifications reviewed ON reviewed.id = review.verification_id
      WHERE m.id = ANY(${ids}::uuid[])
    ), updated AS (
      UPDATE members m
      SET verification_id = state.verification_id, status = state.status, utilisation = state.utilisation,
          load_utilisation = state.load_utilisation, review_state = state.review_state,
          author_ids = state.author_ids, version = ${project.version}
      FROM state WHERE m.id = state.id
      RETURNING m.id, m.position,
        m.verification_id IS NULL AND m.archived_at IS NULL AND NOT m.awaits_analysis AS "isPending"
    )
    SELECT id, "isPending" FROM updated ORDER BY position`;
  return members.filter(({ isPending }) => isPending).map(({ id }) => id);
}
