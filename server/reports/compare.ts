import { compareForces, type Placements } from '../engine/calculations.ts';
import { grouped } from '../engine/geometry.ts';
import type { Member, ProjectBasis } from '../engine/inputs.ts';
import { type PackedPlacement, unpackPlacements } from '../members/packed.ts';
import { threadTask } from '../platform/threads/task.ts';
import { byGravity } from './content/opinion/comparison.ts';
import type { ComparedMember } from './content/opinion/data.ts';

/** A member has dozens of compared forces. The opinion keeps their counts, the worst, and its load on the foundation. */
export function comparedMembers(
  project: ProjectBasis & { members: readonly Member[] },
  placements: Placements,
): ComparedMember[] {
  const rows = grouped(compareForces(project, placements), ({ member }) => member);
  return project.members.flatMap(({ name, kind }) => {
    const own = rows.get(name);
    if (!own) return [];
    const flagged = own.filter(({ flag }) => flag).sort(byGravity);
    return {
      name,
      kind,
      count: own.length,
      flags: flagged.map(({ flag }) => flag!),
      worst: flagged[0],
      foundationLoads: own.filter(({ isFoundation, unit }) => isFoundation && unit === 'kN'),
    };
  });
}

interface Batch {
  basis: ProjectBasis;
  members: Member[];
  placements: PackedPlacement[];
}

export const compareBatch = threadTask(
  import.meta.url,
  'compareBatch',
  ({ basis, members, placements }: Batch) =>
    comparedMembers({ ...basis, members }, unpackPlacements(placements)),
);
