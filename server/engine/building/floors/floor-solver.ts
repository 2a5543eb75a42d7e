import { sumOf } from '../../core/select.ts';
import { SparseFactor } from '../../core/sparse/factor.ts';
import { SparseMatrix } from '../../core/sparse/matrix.ts';
import type { Schedule } from '../../core/sparse/schedule.ts';
import type { FloorMesh } from './floor-mesh.ts';
import { railBlocks, type RailRigidity } from './rails.ts';

/** A floor under one loading. */
export interface FloorState {
  /** The plate's share of its gross stiffness. */
  plate: number;
  /** Three for each node. */
  displacements: Float64Array;
  /** What the plate hands to each joint directly, and to the stations of each rail in turn: a force and two moments. */
  onJoints: Float64Array;
  onRails: Float64Array;
}

/** The loads on the nodes of the plate, and those of the beams on the floor's unknowns. */
export interface FloorLoads {
  onNodes: Float64Array;
  onUnknowns: Float64Array;
}

const X_AXIS = [1, 0] as const;

function displacementsOf(
  { nodes, terms: { to, from, weights } }: FloorMesh,
  solved: Float64Array,
): Float64Array {
  const displacements = new Float64Array(3 * nodes.length);
  for (let k = 0; k < to.length; k++) displacements[to[k]!]! += weights[k]! * solved[from[k]!]!;
  return displacements;
}

/** A floor at one stiffness, condensed onto its joints. It is solved over the plate's share, so its blocks are not copied. */
export class FloorSolver {
  readonly factor: SparseFactor;
  /** What the plate adds to the frame. */
  readonly condensed: Float64Array;
  /** Like floors have the same loads, under every stiffness of the frame. */
  private readonly reduced = new WeakMap<FloorLoads, Float64Array>();

  constructor(
    readonly mesh: FloorMesh,
    private readonly plate: number,
    beams: readonly RailRigidity[],
    /** That of the same mesh at another stiffness. */
    schedule?: Schedule,
  ) {
    const matrix = new SparseMatrix(mesh.size);
    const rails = (mesh.plan.support === 'frame' ? mesh.rails : []).flatMap((rail) => {
      const { bending, torsion } = beams[rail.beam]!;
      return railBlocks(rail, { bending: bending / plate, torsion: torsion / plate });
    });
    for (const { unknowns, values } of mesh.blocks.concat(rails)) matrix.add(unknowns, values);
    this.factor = new SparseFactor(
      matrix,
      Array.from({ length: 3 * mesh.plan.joints.length }, (_, i) => i),
      schedule,
    );
    this.condensed = this.factor.condensed.map((value) => plate * value);
  }

  private reduce(loads: FloorLoads): Float64Array {
    if (!this.reduced.has(loads)) {
      const forces = loads.onUnknowns.slice();
      const { to, from, weights } = this.mesh.terms;
      for (let k = 0; k < to.length; k++) {
        if (to[k]! % 3 === 0) forces[from[k]!]! += weights[k]! * loads.onNodes[to[k]! / 3]!;
      }
      this.reduced.set(loads, this.factor.reduce(forces.map((force) => force / this.plate)));
    }
    return this.reduced.get(loads)!;
  }

  /** The loads as the joints feel them. */
  condense(loads: FloorLoads): Float64Array {
    const { size, plan } = this.mesh;
    return this.reduce(loads)
      .subarray(size - 3 * plan.joints.length)
      .map((force) => this.plate * force);
  }

  /** With no `joints`, they are clamped. */
  solve(loads?: FloorLoads, joints?: ArrayLike<number>): FloorState {
    const { mesh, plate } = this;
    const displacements = displacementsOf(mesh, this.factor.recover(loads && this.reduce(loads), joints));
    return { plate, displacements, ...this.handed(displacements, loads) };
  }

  /** At each seat, the load that the plate's own stiffness leaves. */
  private handed(displacements: Float64Array, loads?: FloorLoads): Pick<FloorState, 'onJoints' | 'onRails'> {
    const { mesh, plate } = this;
    const { rails, plan, seats, seatRows } = mesh;
    const resisted = seatRows.times(displacements);
    const onJoints = new Float64Array(3 * plan.joints.length);
    const onRails = new Float64Array(3 * sumOf(rails, ({ stations }) => stations.length));
    let row = 0;
    seats.forEach((held, node) => {
      const seat = ('head' in held && held.head) || held;
      const force = (loads?.onNodes[node] ?? 0) - plate * resisted[row++]!;
      const alongX = -plate * resisted[row++]!;
      const alongY = -plate * resisted[row++]!;
      const isJoint = 'joint' in seat;
      const sums = isJoint ? onJoints : onRails;
      const at = 3 * (isJoint ? seat.joint : seat.rail.before + seat.station);
      const along = isJoint ? X_AXIS : plan.beams[seat.rail.beam]!.axis.along;
      sums[at]! += force;
      sums[at + 1]! += force * seat.arm[0] + along[0] * alongX + along[1] * alongY;
      sums[at + 2]! += force * seat.arm[1] - along[1] * alongX + along[0] * alongY;
    });
    return { onJoints, onRails };
  }
}
