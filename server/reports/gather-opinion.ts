import type { Member, ProjectBasis } from '../engine/inputs.ts';
import { batchesOf } from '../members/batches.ts';
import type { StoredDefinition } from '../members/packed.ts';
import { Prisma } from '../platform/database/client.ts';
import type { JobContext } from '../platform/queue/job.ts';
import { compareBatch } from './compare.ts';
import { type BriefMember, memberOutlineOf, type Opinion } from './content/opinion/data.ts';
import { acceptancesOf, findingsAt, type Moment } from './gather-findings.ts';
import { type Entry, idsAmong, reportedMembers, reportedReviews } from './gather.ts';

const MEMBERS_PER_BATCH = 250;

/** Reads no steps, no forces and no check that quietly passed, which are the bulk of a project. */
export async function opinionOf(
  { db: tx, threads, signal }: JobContext,
  moment: Moment & { basisVersion: number },
  basis: ProjectBasis,
  entries: Entry[],
): Promise<Opinion> {
  const members: BriefMember[] = [];
  const compared: Opinion['compared'] = [];
  const names = new Map<string, string>();
  let building: Opinion['building'] = null;
  for (const batch of batchesOf(entries, MEMBERS_PER_BATCH)) {
    const revisions = await tx.revision.findMany({ where: idsAmong(batch, 'revisionId') });
    const verifications = await tx.verification.findMany({
      where: idsAmong(batch, 'verificationId'),
      include: {
        checks: {
          where: {
            OR: [{ status: { notIn: ['pass', 'not-applicable'] } }, { warning: { not: Prisma.AnyNull } }],
          },
          omit: { steps: true },
          orderBy: { position: 'asc' },
        },
      },
    });
    const reviews = await reportedReviews(tx, batch);
    const imported = new Map<Member, string>();
    for (const entry of batch) {
      const revision = revisions.find(({ id }) => id === entry.revisionId);
      if (!revision) throw new Error(`Revision ${entry.revisionId} is missing`);
      names.set(revision.memberId, entry.name);
      const definition = revision.definition as StoredDefinition;
      if (definition.kind === 'building') {
        building = (await reportedMembers(tx, basis, [entry]))[0] ?? null;
        continue;
      }
      const verification = verifications.find(({ id }) => id === entry.verificationId) ?? null;
      if (definition.forces?.length && verification?.placementHash)
        imported.set(definition, verification.placementHash);
      members.push({
        outline: memberOutlineOf(definition),
        verification: verification as BriefMember['verification'],
        reviewState: entry.reviewState,
        review: reviews.get(entry.reviewId) ?? null,
      });
    }
    if (imported.size === 0) continue;
    const stored = await tx.placement.findMany({
      where: { projectId: moment.projectId, hash: { in: [...imported.values()] } },
    });
    const placements = [...imported].flatMap(([{ name }, own]) =>
      stored.filter(({ hash }) => hash === own).map(({ data }) => ({ name, data })),
    );
    const request = { basis, members: [...imported.keys()], placements };
    compared.push(...(await threads.run(compareBatch, request, { lane: 'bulk', signal })));
  }
  return {
    basis,
    members,
    building,
    compared,
    findings: await findingsAt(tx, moment, names),
    acceptances: await acceptancesOf(tx, moment, basis.building?.leftOut),
  };
}
