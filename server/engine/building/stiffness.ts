import { memoised } from '../core/select.ts';
import type { Schedule } from '../core/sparse/schedule.ts';
import type { Floors, FloorStiffness } from './floors/floors.ts';
import type { Loading } from './frame/loading.ts';
import type { Rigidity } from './frame/model.ts';
import { FrameSolver, type Response } from './frame/solver.ts';
import { Structure } from './frame/structure.ts';
import type { Model } from './geometry/model.ts';
import { type Beam, type Column, isBeam } from './geometry/parts.ts';
import type { CaseLoads } from './loads/cases.ts';

/** Of the gross bending stiffness, at the ultimate limit state (15.7.3). */
const CRACKED = { slab: 0.3, beam: 0.4, column: 0.8 };
/** Of St Venant's (14.6.6.2). */
const TORSION_SHARE = 0.15;
const E_OVER_G = 2.4;
/** Each floor is cast level, which takes up the shortening of the columns under it. */
const AS_BUILT_AXIAL = 100;

export interface Stiffness {
  isUltimate: boolean;
  /** Beams and plates that carry columns keep their gross stiffness. */
  hasStiffTransfers?: boolean;
  /** In each bar. It makes the answers of second order. */
  compression?: Float64Array;
}

export const carriesColumn = ({ contacts }: Beam): boolean =>
  contacts.some(({ joint }) => !joint.below && joint.above.length > 0);

function rigidityOf(
  member: Beam | Column,
  { isUltimate, hasStiffTransfers }: Stiffness,
  hasShearStrain = false,
): Rigidity {
  const { area, ix, iy, ixy, torsion, shearArea } = member.section;
  const e = 1000 * member.input.ecsMPa;
  const g = e / E_OVER_G;
  const isGross = !isUltimate || (hasStiffTransfers && isBeam(member) && carriesColumn(member));
  const bending = isGross ? e : e * CRACKED[isBeam(member) ? 'beam' : 'column'];
  return {
    axial: e * area,
    torsion: TORSION_SHARE * g * torsion,
    mx: bending * ix,
    my: bending * iy,
    product: isBeam(member) ? 0 : bending * ixy,
    shear: hasShearStrain ? [g * shearArea[0], g * shearArea[1]] : undefined,
  };
}

const floorStiffnessOf = memoised((kind: 'service' | 'ultimate' | 'stiff'): FloorStiffness => ({
  plate: kind === 'service' ? 1 : CRACKED.slab,
  transferPlate: kind === 'ultimate' ? CRACKED.slab : 1,
  beam: (beam) => {
    const { mx, torsion } = rigidityOf(beam, {
      isUltimate: kind !== 'service',
      hasStiffTransfers: kind === 'stiff',
    });
    return { bending: mx, torsion };
  },
}));

/** One object for each, so that the floors know it again. */
export const floorStiffness = ({ isUltimate, hasStiffTransfers }: Stiffness): FloorStiffness =>
  floorStiffnessOf(isUltimate ? (hasStiffTransfers ? 'stiff' : 'ultimate') : 'service');

/** A building's matrices all join the same unknowns, so the first one's schedule serves the rest. */
const schedules = new WeakMap<Structure | Floors, Schedule>();

/** The building at one stiffness. Every solve of the analysis goes through here. */
export class Solvers {
  private readonly made = new Map<boolean, { solver: FrameSolver; solved: Response[] }>();

  constructor(
    private readonly model: Model,
    private readonly structure: Structure,
    private readonly stiffness: Stiffness,
    /** The plates that work with the frame. */
    private readonly floors?: Floors,
  ) {}

  /** `isAsBuilt` is for permanent loads in the full model. */
  solver(isAsBuilt = false): FrameSolver {
    const { model, structure, stiffness, made, floors } = this;
    const rigidity = (bar: number): Rigidity => {
      const owner = model.owners[bar]!;
      const own = rigidityOf(owner, stiffness, !model.isPlain && !isBeam(owner));
      if (isAsBuilt && !isBeam(owner)) own.axial *= AS_BUILT_AXIAL;
      return own;
    };
    if (!made.has(isAsBuilt)) {
      const [blocks, schedule] = [
        floors?.blocks(floorStiffness(stiffness)),
        schedules.get(floors ?? structure),
      ];
      const solver = new FrameSolver(structure, rigidity, stiffness.compression, blocks, schedule);
      schedules.set(floors ?? structure, solver.factor.schedule);
      made.set(isAsBuilt, { solver, solved: [] });
    }
    return made.get(isAsBuilt)!.solver;
  }

  /** Opposite winds, and their equal torques, are solved once. */
  solve(loading: Loading, of?: CaseLoads): Response {
    const isAsBuilt = !this.model.isPlain && of?.loadCase.action === 'permanent' && !of.horizontal;
    const solver = this.solver(isAsBuilt);
    const solved = of?.hasVertical ? [] : this.made.get(isAsBuilt)!.solved;
    for (const earlier of solved) {
      const sign = loading.multipleOf(earlier.loading);
      if (sign !== 0) return sign > 0 ? earlier : earlier.reversed(loading);
    }
    const response =
      this.floors?.solve(solver, floorStiffness(this.stiffness), loading) ?? solver.solve(loading);
    solved.push(response);
    return response;
  }
}

/** Below this, in kN·m, a torque is rounding. */
const NO_TORQUE = 0.05;
const NO_TORSION = 1e-5;

/**
 * The beams whose torsion equilibrium needs (17.5.1.2): those that are twisted by their own loads or by a column, and
 * those that keep a torque when every column is clamped and the beams have almost no torsional stiffness.
 */
export function beamsInTorsion(
  { frame, joints, beams, owners }: Model,
  cases: readonly CaseLoads[],
): Set<Beam> {
  const twisted = new Set(beams.filter(carriesColumn));
  for (const { all } of cases) {
    for (const [bar, { loads }] of all.onBars) {
      if (loads.some(({ action }) => action === 'torque')) twisted.add(owners[bar] as Beam);
    }
  }
  if (!joints.some((joint) => !joint.below && joint.beams.length > 1)) return twisted;
  const clamped = Array.from({ length: 6 }, () => Infinity);
  const nodes = frame.nodes.map(({ at }, node) => ({
    at,
    springs: joints[node]!.below || joints[node]!.isFoundation ? clamped : undefined,
  }));
  const grid = new FrameSolver(new Structure({ nodes, bars: frame.bars }), (bar) => {
    const rigidity = rigidityOf(owners[bar]!, { isUltimate: false });
    return { ...rigidity, torsion: NO_TORSION * rigidity.torsion };
  });
  for (const { all } of cases.filter(({ hasVertical }) => hasVertical)) {
    const response = grid.solve(all);
    owners.forEach((owner, bar) => {
      if (isBeam(owner) && Math.abs(response.at(bar, 0).t) > NO_TORQUE) twisted.add(owner);
    });
  }
  return twisted;
}
