import { withLibraryValues } from '../engine/inputs.ts';
import { requireActor } from '../platform/access.ts';
import type { Context } from '../platform/context.ts';
import type { Revision, Verification } from '../platform/database/generated/client.ts';
import { badInput } from '../platform/errors.ts';
import { basisAt, loadProject } from '../projects/loaders.ts';
import { loadBuildingEdits, loadReview, loadReviewsOf } from './loaders.ts';
import { loadVerification, loadVerificationsOf } from '../runs/loaders.ts';
import { definitionOf } from '../members/definitions.ts';
import { findRevision, loadRevision } from '../members/loaders.ts';
import { loadPlacing } from '../members/placements.ts';
import type { Member } from '../members/types.ts';
import { noSuchRevision } from '../members/access.ts';
import { type Change, changeOf, inputChanges, type InputState } from '../members/changes.ts';

const NAMED_EDITS = 20;

/** A member at some time. */
export interface Snapshot extends InputState {
  revision: Revision;
  verification: Verification | null;
  engineVersion: string;
  projectId: string;
  /** Empty for a loose member, and null where its forces are not known. */
  placementHash: string | null;
  /** Whether it is the member as it is now. */
  isPresent: boolean;
}

export interface Comparison {
  before: Snapshot;
  after: Snapshot;
}

export interface ComparisonEnds {
  fromRevision?: number | null;
  toRevision?: number | null;
  fromVerificationId?: string | null;
  toVerificationId?: string | null;
}

export async function verifiedSnapshot(context: Context, verificationId: string): Promise<Snapshot> {
  const verification = await loadVerification(context, verificationId);
  const { projectId, basisVersion, engineVersion, placementHash } = verification;
  const [revision, basis] = await Promise.all([
    loadRevision(context, verification.revisionId),
    basisAt(context, { id: projectId, basisVersion }),
  ]);
  return {
    revision,
    definition: definitionOf(revision),
    basis,
    verification,
    engineVersion,
    projectId,
    placementHash,
    isPresent: false,
  };
}

/** The present is under today's basis, and a past revision under the one that it was written with. */
async function unverifiedSnapshot(context: Context, member: Member, revision: Revision): Promise<Snapshot> {
  const { id, basisVersion, engineVersion } = await loadProject(context, member.projectId);
  const isPresent = revision.id === member.revisionId && !member.archivedAt;
  const basis = await basisAt(context, {
    id,
    basisVersion: isPresent ? basisVersion : revision.basisVersion,
  });
  const { placementHash, awaitsAnalysis } = await loadPlacing(context, member.id);
  const isKnown = !awaitsAnalysis && (isPresent || placementHash === '');
  return {
    revision,
    definition: definitionOf(revision),
    basis,
    verification: null,
    engineVersion,
    projectId: id,
    placementHash: isKnown ? placementHash : null,
    isPresent,
  };
}

export async function presentSnapshot(context: Context, member: Member): Promise<Snapshot> {
  const revision = await loadRevision(context, member.revisionId);
  if (!member.verificationId) return unverifiedSnapshot(context, member, revision);
  // The verification may be of an earlier revision, with other tags.
  return {
    ...(await verifiedSnapshot(context, member.verificationId)),
    revision,
    definition: definitionOf(revision),
    isPresent: true,
  };
}

/** An old revision comes with the last verification that it had. */
async function revisionSnapshot(
  context: Context,
  member: Member,
  argument: string,
  number: number,
): Promise<Snapshot> {
  if (number === member.revisionNumber) return presentSnapshot(context, member);
  const revision = await findRevision(context, member.id, number);
  if (!revision) throw noSuchRevision(argument, number);
  const last = (await loadVerificationsOf(context, member.id)).find(
    (each) => each.revisionId === revision.id,
  );
  return last ? verifiedSnapshot(context, last.id) : unverifiedSnapshot(context, member, revision);
}

async function chosenSnapshot(
  context: Context,
  member: Member,
  ends: ComparisonEnds,
  end: 'from' | 'to',
): Promise<Snapshot | null> {
  const [number, id] = [ends[`${end}Revision`], ends[`${end}VerificationId`]];
  if (!id)
    return typeof number === 'number' ? revisionSnapshot(context, member, `${end}Revision`, number) : null;
  const verifications = await loadVerificationsOf(context, member.id);
  if (verifications.some((each) => each.id === id)) return verifiedSnapshot(context, id);
  throw badInput([`${end}VerificationId`], {
    en: 'This is not a verification of this member.',
    pt: 'Esta não é uma verificação deste elemento.',
  });
}

async function defaultStart(context: Context, member: Member, after: Snapshot): Promise<Snapshot | null> {
  const { userId } = requireActor(context);
  const reviews = (await loadReviewsOf(context, member.id)).filter((review) => review.verificationId);
  const myApproval = reviews.find(
    (each) => each.authorId === userId && each.decision !== 'changes_requested',
  );
  const reviewed = (myApproval ?? reviews[0])?.verificationId;
  if (reviewed) return verifiedSnapshot(context, reviewed);
  const previous = after.revision.number - 1;
  return previous > 0 ? revisionSnapshot(context, member, 'fromRevision', previous) : null;
}

export async function compare(
  context: Context,
  member: Member,
  ends: ComparisonEnds,
): Promise<Comparison | null> {
  const after =
    (await chosenSnapshot(context, member, ends, 'to')) ?? (await presentSnapshot(context, member));
  const before =
    (await chosenSnapshot(context, member, ends, 'from')) ?? (await defaultStart(context, member, after));
  return before && { before, after };
}

/** The edits elsewhere in the building that came between two sets of forces, less those among `own`. */
async function forceChanges(
  context: Context,
  { before, after }: Comparison,
  own: Change[],
): Promise<Change[]> {
  const { verification, placementHash } = before;
  if (!verification || !placementHash || placementHash === after.placementHash) return [];
  // A result may have come back after edits that were undone, and have been reviewed only then.
  const reviews = await loadReviewsOf(context, verification.memberId);
  const from = (reviews.find((each) => each.verificationId === verification.id) ?? verification).createdAt;
  const to = after.isPresent ? undefined : (after.verification ?? after.revision).createdAt;
  const edits = (await loadBuildingEdits(context, before.projectId))
    .filter(({ createdAt }) => createdAt >= from && !(to && createdAt > to))
    .flatMap(({ changes }) => changes);
  const keyOf = ({ source, subject, field }: Change): string =>
    JSON.stringify(
      source === 'MEMBER' ? ['BUILDING', after.definition.name, field] : [source, subject, field],
    );
  const known = new Set(own.map(keyOf));
  if (edits.length === 0 && before.engineVersion === after.engineVersion) {
    return [{ source: 'BUILDING', subject: null, path: [], field: '', before: {}, after: {} }];
  }
  return edits.filter((change) => !known.has(keyOf(change))).slice(-NAMED_EDITS);
}

export async function changesBetween(context: Context, { before, after }: Comparison): Promise<Change[]> {
  const own = inputChanges(before, after);
  const changes = [...own, ...(await forceChanges(context, { before, after }, own))];
  if (!before.verification || before.engineVersion === after.engineVersion) return changes;
  return [...changes, changeOf('ENGINE', 'version', before.engineVersion, after.engineVersion)];
}

/** Why a verification is no longer the member's current one. Never empty. */
export async function causesSince(
  context: Context,
  member: Member,
  verificationId: string,
): Promise<Change[]> {
  const [before, after] = await Promise.all([
    verifiedSnapshot(context, verificationId),
    presentSnapshot(context, member),
  ]);
  if (member.archivedAt) return [changeOf('MEMBER', 'archived', false, true)];
  const changes = (await changesBetween(context, { before, after })).filter(
    ({ source, path }) => (source !== 'MEMBER' || path[0] !== 'tags') && path.at(-1) !== 'sourceDigest',
  );
  if (changes.length > 0) return changes;
  if (before.revision.id !== (after.verification?.revisionId ?? after.revision.id)) {
    return [changeOf('MEMBER', 'revision', before.revision.number, after.revision.number)];
  }
  return [changeOf('ENGINE', 'status', before.verification?.status, after.verification?.status ?? null)];
}

export async function outdatedBy(context: Context, member: Member): Promise<Change[]> {
  if (!member.reviewId || !['outdated', 'revised'].includes(member.reviewState)) return [];
  const { verificationId } = await loadReview(context, member.reviewId);
  return verificationId ? causesSince(context, member, verificationId) : [];
}

export function resolvedDefinition({ basis, definition }: Snapshot): unknown {
  try {
    return withLibraryValues(basis, definition);
  } catch {
    // A revision restored from an archive may name a library entry that was gone by then.
    return definition;
  }
}
