import { presentInput } from '../analysis/service.ts';
import type { Drawing, Language, Text, TitleBlock } from '../engine/results.ts';
import { kindOf, type Member as Definition, type MemberInput } from '../engine/inputs.ts';
import { inSnapshot } from '../exchange/snapshot.ts';
import { type Download, LARGE_TASK } from '../exchange/transfer.ts';
import { readInBatches } from '../members/batches.ts';
import { currentPlacements } from '../members/placements.ts';
import { isApproved } from '../members/state.ts';
import type { Member } from '../members/types.ts';
import { authorise, authorised, requireActor } from '../platform/access.ts';
import type { Context } from '../platform/context.ts';
import { AppError } from '../platform/errors.ts';
import { isStorable } from '../platform/storable-text.ts';
import { loadProject } from '../projects/loaders.ts';
import type { DrawingFormat } from './files.ts';
import { plotSet, type SetFormat, type Standing } from './set.ts';
import { type Commission, draw, plot } from './tasks.ts';

type Stamped = Pick<Member, 'reviewState' | 'verificationId' | 'archivedAt' | 'revisionNumber' | 'status'>;

function approvalOf({ reviewState, verificationId, archivedAt }: Stamped): TitleBlock['approval'] {
  if (!isApproved(reviewState) || !verificationId || archivedAt) return 'none';
  return reviewState === 'approved' ? 'approved' : 'with-exception';
}

const standingOf = (member: Stamped): Standing => ({
  revision: member.revisionNumber,
  result: member.status,
  approval: approvalOf(member),
});

/** The stamp and the steel come from one reading of the member's row, so an edit cannot come between them. */
async function commissionFor(
  context: Context,
  member: Member,
  language: Language,
): Promise<Commission | null> {
  if (member.kind === 'building') return null;
  const project = await loadProject(context, member.projectId);
  return {
    input: (await presentInput(context, member)) as MemberInput,
    request: {
      language,
      project: project.name,
      storey: member.storey ?? undefined,
      ...standingOf(member),
    },
  };
}

export async function drawingOf(
  context: Context,
  member: Member,
  language: Language,
): Promise<Drawing | null> {
  const commission = await commissionFor(context, member, language);
  if (!commission) return null;
  const { verificationId } = member;
  const checks = verificationId
    ? await context.db.check.findMany({ where: { verificationId }, select: { place: true } })
    : [];
  const places = checks.flatMap(({ place }) => (place as Text | null) ?? []);
  return context.threads.run(draw, { ...commission, request: { ...commission.request, places } });
}

export async function drawingDownload(
  context: Context,
  id: string,
  format: DrawingFormat,
  language: Language,
): Promise<Download> {
  requireActor(context);
  const member = await authorised(context, await context.db.member.findUnique({ where: { id } }), 'read');
  const commission = await commissionFor(context, member, language);
  const bytes = commission && (await context.threads.run(plot, { ...commission, format }, { lane: 'bulk' }));
  if (bytes) return { fileName: `${member.name}.${format}`, bytes };
  throw new AppError('CONFLICT', {
    en: 'Only beams, columns and slabs are drawn, and a placed beam only once its building is analysed.',
    pt: 'Só vigas, pilares e lajes são desenhados, e uma viga do edifício só depois da análise dele.',
  });
}

const TITLE = { en: 'Drawings', pt: 'Desenhos' };

/** Every sheet of the project, or of one storey, as they all stood at one moment. */
export async function setDownload(
  context: Context,
  projectId: string,
  { format, language, storey }: { format: SetFormat; language: Language; storey?: string },
): Promise<Download> {
  await authorise(context, projectId, 'read');
  const source = await inSnapshot(context.db, projectId, async ({ tx, project, basis }) => {
    const isKnown = storey === undefined || isStorable(storey);
    const all = await tx.member.findMany({
      where: {
        projectId,
        archivedAt: null,
        kind: { not: 'building' },
        storey: isKnown ? storey : { in: [] },
      },
      orderBy: [{ sortName: 'asc' }, { id: 'asc' }],
    });
    const members = all.filter(({ kind }) => kindOf({ kind } as Definition).draw);
    if (members.length === 0) {
      throw new AppError('CONFLICT', {
        en: 'There is no beam, column or slab to draw.',
        pt: 'Não há viga, pilar ou laje para desenhar.',
      });
    }
    if (members.some(({ awaitsAnalysis }) => awaitsAnalysis)) {
      throw new AppError('CONFLICT', {
        en: 'The building has changed, and the drawings need its analysis. Ask again when that is complete.',
        pt: 'O edifício mudou, e os desenhos dependem da sua análise. Peça de novo quando ela terminar.',
      });
    }
    const ids = members.map(({ id }) => id);
    const batches = await readInBatches(
      ids,
      (batch) => tx.$queryRaw<{ json: string }[]>`
        SELECT json_agg(r.definition ORDER BY m.sort_name, m.id)::text AS json
        FROM members m JOIN revisions r ON r.id = m.revision_id WHERE m.id = ANY(${batch}::uuid[])`,
    );
    return {
      basis,
      project: project.name,
      batches: batches.map(({ json }) => json),
      standings: new Map(members.map((member) => [member.name, standingOf(member)])),
      placements: await currentPlacements(tx, projectId, ids),
    };
  });
  return {
    fileName: `${[source.project, TITLE[language], storey].filter(Boolean).join(' - ')}.${format}`,
    bytes: await context.threads.run(plotSet, { ...source, format, language }, LARGE_TASK),
  };
}
