import type { Results } from '../buildings/service.ts';
import { definitionBatches, inSnapshot } from '../exchange/snapshot.ts';
import type { Context } from '../platform/context.ts';
import { deform } from './tasks.ts';

/** Null for a load case that was not solved, and for an analysis that an edit has just replaced. */
export async function deformedShapeOf(
  { db, threads }: Context,
  { id, projectId }: Results,
  loadCase: string,
): Promise<unknown> {
  const source = await inSnapshot(db, projectId, async (snapshot) => {
    const { tx, basis } = snapshot;
    const analysis = await tx.buildingAnalysis.findFirst({
      where: { id, isWanted: true },
      select: { frame: true },
    });
    const solved = await tx.analysisCase.findFirst({
      where: { analysisId: id, loadCase, stiffness: 'service' },
      select: { columns: true, beams: true, displacementsMm: true },
    });
    if (!analysis?.frame || !solved) return null;
    return { ...solved, frame: analysis.frame, basis, batches: await definitionBatches(snapshot) };
  });
  return source && threads.run(deform, source);
}
