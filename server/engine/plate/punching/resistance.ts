import type { CombinationKind } from '../../actions/fields.ts';
import { strengthAtAge } from '../../code/materials/concrete.ts';
import { fcdOf, fydOf } from '../../code/materials/design-strengths.ts';
import { barAreaCm2 } from '../../code/materials/steel.ts';
import * as clauses from '../../code/punching.ts';
import { type Check, type CheckHeading, compared, notChecked, withoutForces } from '../../core/check.ts';
import { stated, type Step } from '../../core/formula.ts';
import type { Rule } from '../../core/rule.ts';
import { memoised, severity, sumOf, worstOf } from '../../core/select.ts';
import type { Point } from '../../section/geometry/plane.ts';
import type { Forces } from '../../section/solver/state.ts';
import type { Face, PunchingSteel } from '../fields.ts';
import { text } from '../texts.ts';
import {
  type BendingSteel,
  bendingSteelOf,
  type Connection,
  extentOf,
  loadingsOf,
  stretchedFace,
} from './connection.ts';
import { contourAt, lengthOf, openingsNear, type Surroundings } from './contours.ts';
import { type Stressed, stressOn, turningOf } from './stress.ts';

const stress = { category: 'ultimate', unit: 'MPa' } as const;
const strutHeading: CheckHeading = { ...stress, id: 'punching.strut', clause: '19.5.3.1' };
const perimeterHeading: CheckHeading = { ...stress, id: 'punching.perimeter', clause: '19.5.3.2' };
const outerHeading: CheckHeading = { ...stress, id: 'punching.outer', clause: '19.5.3.4' };
const stabilityHeading: CheckHeading = {
  ...stress,
  id: 'punching.stability',
  clause: '19.5.3.5',
  unit: 'kN',
};

type Case = Stressed & BendingSteel & { connection: Connection; kind: CombinationKind };

/** How a rule reads one contour. */
interface Reading {
  offset: (d: number) => number;
  effective?: (column: Surroundings, d: number) => number;
  demand?: (forces: Forces, steps?: Step[]) => number;
  capacity: (each: Case, steps?: Step[]) => number;
}

/** A slab's weight turns into the slab. Where it gives no moment, the largest one is taken to. */
function turningInOf(connection: Connection): Point {
  const { forces, loadCases } = connection;
  const weights = forces.filter(({ loadCase }) =>
    loadCases.some(({ name, action }) => name === loadCase && action === 'permanent'),
  );
  const along = (axis: 0 | 1): number => {
    const moments = loadingsOf(connection).map((each) => turningOf(each.forces)[axis]);
    return sumOf(weights, (row) => turningOf(row)[axis]) || worstOf(moments, Math.abs)!;
  };
  return [along(0), along(1)];
}

function verifyOn(heading: CheckHeading, connection: Connection, reading: Reading): Check {
  const { layouts, place = null } = connection;
  const loadings = loadingsOf(connection);
  if (loadings.length === 0) return { ...withoutForces(heading), place };
  const turningIn = layouts.length > 1 ? turningInOf(connection) : null;
  const onFace = memoised((face: Face) => {
    const steel = bendingSteelOf(connection, face);
    if (!steel) return [];
    return layouts.map((column) => {
      const contour = contourAt(column, reading.offset(steel.d), steel.d);
      const effective = reading.effective?.(column, steel.d) ?? 1;
      const { d, ratios } = steel;
      const stressed = { d, ratios, column, contour, effective, turningIn, connection };
      const under = (kind: CombinationKind): Case => Object.assign({}, stressed, { kind });
      const capacity = memoised((kind: CombinationKind) => reading.capacity(under(kind)));
      return { under, capacity, stress: stressOn(stressed) };
    });
  });
  const cases = loadings.flatMap(({ combination, forces }) =>
    onFace(stretchedFace(forces)).map((side) => ({ side, combination, forces })),
  );
  const demandOf = ({ side, forces }: (typeof cases)[number], steps?: Step[]): number =>
    reading.demand ? reading.demand(forces, steps) : side.stress(forces, steps);
  const worst = worstOf(cases, (each) => severity(demandOf(each), each.side.capacity(each.combination.kind)));
  const lacking = notChecked(heading, text('punching.note.no-tension-bars'), { place });
  if (!worst) return lacking;

  const steps: Step[] = [];
  const governing = worst.side.under(worst.combination.kind);
  stated(
    { label: text('plate.step.depth'), symbol: 'd', unit: 'cm', formula: '(d_x + d_y)/2' },
    governing.d,
    steps,
  );
  const sides = governing.column.freeSides.join(', ');
  const check = compared(heading, {
    demand: demandOf(worst, steps),
    capacity: reading.capacity(governing, steps),
    combination: worst.combination.name,
    note: sides ? text('punching.note.free', { sides }) : null,
    place,
    steps,
  });
  return check.status === 'pass' && cases.length < loadings.length * layouts.length ? lacking : check;
}

function concreteTerms(
  { connection, d, ratios }: Case,
  steps?: Step[],
): Record<'ke' | 'rho' | 'fck', number> {
  const { materials, edition } = connection;
  return {
    ke: clauses.sizeEffect(d, edition, steps),
    rho: clauses.bendingSteelRatio(ratios, steps),
    fck: strengthAtAge(materials.concrete, edition, steps),
  };
}

const bare = (each: Case, steps?: Step[]): number =>
  clauses.bareResistance(concreteTerms(each, steps), steps);

/** Only the legs on the part of the ring that resists the force count. */
function steelForce({ connection, contour, d, kind }: Case, steel: PunchingSteel, steps?: Step[]): number {
  const legs = (steel.perRing * lengthOf(contour.reduced)) / lengthOf(contour.ring);
  const ring = { label: text('punching.step.ring'), symbol: 'A_{sw}', unit: 'cm²' };
  const asw = stated(ring, legs * barAreaCm2(steel.diameterMm), steps);
  const fyd = fydOf(connection.materials, kind, steps);
  const thin = clauses.THIN_SLAB_STRESS_MPA[steel.type];
  const fywd = clauses.reinforcementStress({ fyd, thin, h: connection.thicknessCm }, steps);
  return clauses.steelForce({ d, sr: steel.spacingCm, rings: steel.rings, asw, fywd }, steps);
}

function reinforced(each: Case, steel: PunchingSteel, steps?: Step[]): number {
  const terms = { ...concreteTerms(each, steps), u: lengthOf(each.contour.reduced), d: each.d };
  return clauses.reinforcedResistance({ ...terms, fsw: steelForce(each, steel, steps) }, steps);
}

export const strutRule: Rule<Connection> = {
  heading: strutHeading,
  verify: (connection) =>
    verifyOn(strutHeading, connection, {
      offset: () => 0,
      capacity: ({ column, d, kind }, steps) => {
        const { materials, edition, evenSpans } = connection;
        const isConfined = evenSpans && column.freeSides.length + openingsNear(column, d).length === 0;
        const fcd = fcdOf(materials.concrete, edition, kind, steps);
        const resistance = isConfined ? clauses.confinedStrutResistance : clauses.strutResistance;
        return resistance({ fck: materials.concrete.fck, fcd }, steps);
      },
    }),
};

export const perimeterRule: Rule<Connection> = {
  heading: perimeterHeading,
  verify: (connection) => {
    const steel = connection.reinforcement;
    return verifyOn(steel ? { ...perimeterHeading, clause: '19.5.3.3' } : perimeterHeading, connection, {
      offset: (d) => 2 * d,
      capacity: (each, steps) =>
        steel && reinforced(each, steel) > bare(each) ? reinforced(each, steel, steps) : bare(each, steps),
    });
  },
};

export const outerRule: Rule<Connection> = {
  heading: outerHeading,
  verify: (connection) => {
    const steel = connection.reinforcement;
    if (!steel) return [];
    return verifyOn(outerHeading, connection, {
      offset: (d) => extentOf(steel) + 2 * d,
      // What radial lines leave between them beyond 2d does not count (Figure 19.8).
      effective: (column, d) => {
        const ringAt = (offset: number): number => lengthOf(contourAt(column, offset, d).ring);
        const unserved = Math.max(0, ringAt(extentOf(steel)) - steel.perRing * 2 * d);
        return 1 - unserved / ringAt(extentOf(steel) + 2 * d);
      },
      capacity: bare,
    });
  },
};

export const stabilityRule: Rule<Connection> = {
  heading: stabilityHeading,
  verify: (connection) => {
    const steel = connection.reinforcement;
    if (!connection.bracesBuilding) return [];
    const half = { label: text('punching.step.limit'), symbol: '0.5\\,F_{Sd}', unit: 'kN' };
    const check = verifyOn(stabilityHeading, connection, {
      offset: (d) => 2 * d,
      demand: (forces, steps) => stated(half, Math.abs(forces.n) / 2, steps),
      capacity: (each, steps) => (steel ? steelForce(each, steel, steps) : 0),
    });
    return check.status === 'fail' && connection.bracesBuilding === 'likely'
      ? notChecked(stabilityHeading, text('punching.note.bracing'), { place: check.place })
      : check;
  },
};
