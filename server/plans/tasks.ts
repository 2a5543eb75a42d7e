import { buildingInputOf, deformedShape } from '../engine/calculations.ts';
import type { Member, ProjectBasis } from '../engine/inputs.ts';
import { parseBatches } from '../exchange/files/batches.ts';
import { unpack } from '../members/packed.ts';
import { threadTask } from '../platform/threads/task.ts';

interface Source extends Record<'frame' | 'columns' | 'beams' | 'displacementsMm', Uint8Array> {
  basis: ProjectBasis;
  /** JSON arrays of definitions. */
  batches: string[];
}

export const deform = threadTask(import.meta.url, 'deform', ({ basis, batches, ...packed }: Source) =>
  deformedShape(
    buildingInputOf({ ...basis, members: parseBatches<Member>(batches) })!,
    unpack(packed.frame),
    {
      columns: unpack(packed.columns),
      beams: unpack(packed.beams),
      displacementsMm: unpack(packed.displacementsMm),
    },
  ),
);
