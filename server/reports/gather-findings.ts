import { grouped } from '../engine/geometry.ts';
import type { Building } from '../engine/inputs.ts';
import type { Transaction } from '../platform/database/client.ts';
import type { Signature } from './content/data.ts';
import type { Finding } from './content/opinion/data.ts';
import { author, signatureOf } from './gather.ts';

/** A report may be written long after the moment that it shows, so all of this is read as it stood then. */
export interface Moment {
  projectId: string;
  asOf: Date;
}

/** By id, of the members that were not archived then. */
export type Names = ReadonlyMap<string, string>;

const member = { select: { id: true, name: true, kind: true } };

function memberIn(
  names: Names,
  { id, name, kind }: { id: string; name: string; kind: string },
): Finding['member'] {
  return { name: names.get(id) ?? name, kind, isArchived: !names.has(id) };
}

async function threadsAt(tx: Transaction, { projectId, asOf }: Moment, names: Names): Promise<Finding[]> {
  const createdAt = { lte: asOf };
  const threads = await tx.thread.findMany({
    where: { member: { projectId }, comments: { some: { createdAt } } },
    include: {
      member,
      resolvedBy: author,
      comments: { where: { createdAt }, include: { author }, orderBy: [{ createdAt: 'asc' }, { id: 'asc' }] },
    },
  });
  // A thread keeps only its last closure. The audit log has those before it.
  const events = await tx.auditEntry.findMany({
    where: { projectId, createdAt, action: { in: ['thread.resolved', 'thread.reopened'] } },
    include: { user: author },
    orderBy: { id: 'asc' },
  });
  const lastEvents = new Map(
    events.map((event) => [(event.details as { threadId?: string }).threadId, event]),
  );
  function closureOf({ id, resolvedAt, resolvedBy }: (typeof threads)[number]): Signature | null {
    if (resolvedAt && resolvedAt <= asOf) return signatureOf({ author: resolvedBy, createdAt: resolvedAt });
    const event = lastEvents.get(id);
    return event?.action === 'thread.resolved' ? signatureOf({ ...event, author: event.user }) : null;
  }
  return threads.map((thread) => ({
    source: 'thread',
    member: memberIn(names, thread.member),
    checkId: thread.checkId,
    revisionNumber: thread.revisionNumber,
    remarks: thread.comments.map((comment) => ({ ...signatureOf(comment), text: comment.body })),
    closure: closureOf(thread),
  }));
}

/** The revisions that follow a request answer it, and the member's next approval closes it. */
async function requestsAt(tx: Transaction, { projectId, asOf }: Moment, names: Names): Promise<Finding[]> {
  const where = {
    createdAt: { lte: asOf },
    member: { projectId, reviews: { some: { decision: 'changes_requested' as const } } },
  };
  const reviews = await tx.review.findMany({
    where,
    include: { member, author, revision: { select: { number: true } } },
    orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
  });
  const revisions = await tx.revision.findMany({
    where,
    omit: { definition: true },
    include: { author },
    orderBy: { number: 'asc' },
  });
  const revisionsOf = grouped(revisions, ({ memberId }) => memberId);
  return [...grouped(reviews, ({ memberId }) => memberId)].flatMap(([memberId, history]) =>
    history.flatMap((request, index): Finding[] => {
      if (request.decision !== 'changes_requested') return [];
      const approval = history.slice(index).find(({ decision }) => decision !== 'changes_requested');
      const [from, to] = [request.revision.number, approval?.revision.number ?? Infinity];
      const replies = (revisionsOf.get(memberId) ?? [])
        .filter(({ number }) => number > from && number <= to)
        .map((each) => ({ ...signatureOf(each), text: each.message ?? '', revisionNumber: each.number }));
      return [
        {
          source: 'request',
          member: memberIn(names, request.member),
          checkId: null,
          revisionNumber: from,
          remarks: [{ ...signatureOf(request), text: request.note ?? '' }, ...replies],
          closure: approval ? signatureOf(approval) : null,
        },
      ];
    }),
  );
}

/** Oldest first, so that a finding keeps its number from one issue to the next. */
export async function findingsAt(tx: Transaction, moment: Moment, names: Names): Promise<Finding[]> {
  const raised = ({ remarks }: Finding): number => remarks[0]?.createdAt.getTime() ?? 0;
  const findings = [...(await threadsAt(tx, moment, names)), ...(await requestsAt(tx, moment, names))];
  return findings.sort((a, b) => raised(a) - raised(b));
}

type Omission = NonNullable<Building['leftOut']>[number];

/** For each omission, who saved the basis from which it has stood accepted. */
export async function acceptancesOf(
  tx: Transaction,
  { projectId, basisVersion }: { projectId: string; basisVersion: number },
  leftOut: Omission[] = [],
): Promise<(Signature | null)[]> {
  if (!leftOut.some(({ accepted }) => accepted)) return [];
  const versions = await tx.$queryRaw<{ leftOut: Omission[] | null; name: string | null; createdAt: Date }[]>`
    SELECT basis -> 'building' -> 'leftOut' AS "leftOut", users.name, b.created_at AS "createdAt"
    FROM basis_revisions b LEFT JOIN users ON users.id = b.author_id
    WHERE project_id = ${projectId}::uuid AND number <= ${basisVersion} ORDER BY number DESC`;
  const keyOf = ({ what, count = 1, fingerprint }: Omission): string =>
    JSON.stringify([what, count, fingerprint]);
  const acceptedIn = versions.map(
    (each) => new Set(each.leftOut?.filter(({ accepted }) => accepted).map(keyOf)),
  );
  return leftOut.map((omission) => {
    const before = acceptedIn.findIndex((accepted) => !accepted.has(keyOf(omission)));
    const first = versions[(before < 0 ? versions.length : before) - 1];
    return first?.name ? { authorName: first.name, createdAt: first.createdAt } : null;
  });
}
