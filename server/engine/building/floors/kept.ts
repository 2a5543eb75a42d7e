import { memoisedOn } from '../../core/select.ts';
import { type FloorMesh, floorMeshOf } from './floor-mesh.ts';
import { FloorSolver } from './floor-solver.ts';
import type { FloorPlan } from './plan.ts';
import type { RailRigidity } from './rails.ts';

/*
 * An edit changes one floor of many, so a thread keeps its latest meshes, with all that hangs on them. Each is known by
 * everything that it is made from, and so is never out of date.
 */

/** Of all the kept meshes. Each takes about 10 kB. */
const MOST_NODES = 20_000;
/** Of one mesh. An analysis has up to three. */
const MOST_SOLVERS = 4;

/** The least recently used comes first. */
const meshes = new Map<string, FloorMesh>();
const solversOf = memoisedOn((_: FloorMesh) => new Map<string, FloorSolver>());

function latest<Value>(
  kept: Map<string, Value>,
  key: string,
  make: () => Value,
  sizeOf: (value: Value) => number,
  most: number,
): Value {
  const value = kept.get(key) ?? make();
  kept.delete(key);
  let total = sizeOf(value);
  if (total > most) return value;
  for (const each of kept.values()) total += sizeOf(each);
  for (const [oldest, each] of kept) {
    if (total <= most) break;
    kept.delete(oldest);
    total -= sizeOf(each);
  }
  kept.set(key, value);
  return value;
}

/** Finds the meshes of one analysis, in which like floors share theirs however large it is. */
export function meshFinder(refinement: number): (plan: FloorPlan) => FloorMesh {
  const own = new Map<string, FloorMesh>();
  return (plan) => {
    const json = JSON.stringify(plan);
    const key = `${refinement} ${json}`;
    // Made from its key alone, so that nothing of the input that first asked for it can reach another.
    const make = (): FloorMesh => floorMeshOf(JSON.parse(json) as FloorPlan, refinement);
    if (!own.has(key))
      own.set(
        key,
        latest(meshes, key, make, ({ nodes }) => nodes.length, MOST_NODES),
      );
    return own.get(key)!;
  };
}

export function floorSolverOf(mesh: FloorMesh, plate: number, beams: readonly RailRigidity[]): FloorSolver {
  const known = solversOf(mesh);
  const [other] = known.values();
  const make = (): FloorSolver => new FloorSolver(mesh, plate, beams, other?.factor.schedule);
  // A plate that stands apart from the frame does not feel its beams.
  const key = JSON.stringify([plate, mesh.plan.support === 'frame' && beams]);
  return latest(known, key, make, () => 1, MOST_SOLVERS);
}
