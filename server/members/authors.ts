import type { Review } from '../platform/database/generated/client.ts';
import { rowLoader } from '../platform/graphql/loaders.ts';
import type { ProjectChange } from '../projects/change.ts';
import { answersInput } from './state.ts';

/**
 * Call it just before the members' inputs change, whatever the cause, with those who caused it: by default the caller.
 * They join the authors, or replace them if the input as it stands has an independent approval. An archived member
 * does not follow the basis, so all who changed that meanwhile join too.
 */
export async function addAuthors(
  { tx, context }: ProjectChange,
  memberIds: string[],
  userIds: string[] = context.actor ? [context.actor.userId] : [],
): Promise<void> {
  if (memberIds.length === 0) return;
  await tx.$executeRaw`
    WITH credit AS (
      SELECT m.id,
        ${userIds}::uuid[] || ARRAY(
          SELECT author_id FROM basis_revisions b
          WHERE m.archived_at IS NOT NULL AND b.project_id = m.project_id AND b.created_at >= m.archived_at
            AND author_id IS NOT NULL) AS added,
        CASE WHEN review.decision <> 'changes_requested' AND review.author_id <> ALL(review.member_author_ids)
          AND ${answersInput('reviewed')} THEN '{}' ELSE m.author_ids END AS kept
      FROM members m
      LEFT JOIN reviews review ON review.id = m.review_id
      LEFT JOIN verifications reviewed ON reviewed.id = review.verification_id
      WHERE m.id = ANY(${memberIds}::uuid[])
    )
    UPDATE members m SET author_ids = ARRAY(SELECT DISTINCT unnest(kept || added)), former_input_hash = NULL,
      former_hashes = '{}'
    FROM credit WHERE m.id = credit.id AND cardinality(added) > 0`;
}

/** A copy is also the work of those who made its original. The lists are in step. */
export async function inheritAuthors(
  { tx }: ProjectChange,
  copyIds: string[],
  originalIds: string[],
): Promise<void> {
  await tx.$executeRaw`
    UPDATE members m SET author_ids = ARRAY(SELECT DISTINCT unnest(m.author_ids || original.author_ids))
    FROM unnest(${copyIds}::uuid[], ${originalIds}::uuid[]) AS pair (copy_id, original_id)
    JOIN members original ON original.id = original_id
    WHERE m.id = copy_id`;
}

export const loadAuthorship = rowLoader(({ db }, ids) =>
  db.member.findMany({ where: { id: { in: ids } }, select: { id: true, authorIds: true } }),
);

export function isSelfApproval(review: Pick<Review, 'decision' | 'authorId' | 'memberAuthorIds'>): boolean {
  return (
    review.decision !== 'changes_requested' && review.memberAuthorIds.some((id) => id === review.authorId)
  );
}
