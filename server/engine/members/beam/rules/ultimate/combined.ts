import { type Check, type CheckHeading, compared, notChecked } from '../../../../core/check.ts';
import { type ResistanceSurface, surfaceOf } from '../../../../section/resistance/surface.ts';
import { rate, type Rating } from '../../../../section/resistance/utilisation.ts';
import type { Forces } from '../../../../section/solver/state.ts';
import { ratingSteps } from '../../../../section/steps.ts';
import { valueAt } from '../../analysis/diagram.ts';
import type { Envelope, Position, Sign } from '../../analysis/envelope.ts';
import { positionsAt, type UltimateState } from '../../analysis/forces.ts';
import type { Effect } from '../../analysis/response.ts';
import type { Bars } from '../../model/bars.ts';
import { shiftedBreaks, weakestNear } from '../../model/bending-resistance.ts';
import type { BeamModel } from '../../model/model.ts';
import { failureOf } from '../../model/solvers.ts';
import { amplification, SIGNS } from '../../model/moment-sites.ts';
import { fullSection } from '../../model/placement.ts';
import { memoised, once, severity, worstOf } from '../../../../core/select.ts';
import { placeInSpan } from '../../model/zones.ts';
import { text } from '../../texts.ts';
import type { BeamRule } from '../beam-rule.ts';

const heading: CheckHeading = { id: 'beam.combined', category: 'ultimate', clause: '17.2.2', unit: 'kN·m' };

/** Above this share of fcd·Ac the member needs the second-order effects of a column. */
const COLUMN_COMPRESSION = 0.1;
/** Cases that are solved in full even though their bound shows that they pass, to find the utilisation. */
const SOLVED_ANYWAY = 4;

interface Capacity {
  surface: () => ResistanceSurface;
  /** The sum of each force over a safe value of its resistance alone. The surface is convex, so ≤ 1 is inside it. */
  bound: (n: number, mx: number, my: number) => number;
}

interface Case {
  position: Position;
  combination: string;
  forces: Forces;
  capacity: Capacity;
  bound: number;
}

/** Centred tension that the two chords carry by the lever rule. */
function safeTension(bars: Bars, fyd: number): number {
  const { section } = bars;
  const [bottom, top] = [bars.chord(1), bars.chord(-1)];
  if (!bottom || !top) return 0;
  const [below, above] = [section.centroid - (section.h - bottom.d), top.d - section.centroid];
  if (below <= 0 || above <= 0) return 0;
  return (fyd / 10) * (below + above) * Math.min(bottom.areaCm2 / above, top.areaCm2 / below);
}

function capacityOf(model: BeamModel, { kind }: UltimateState, bars: Bars): Capacity {
  const materials = model.materials.design(kind);
  const surface = once(() => surfaceOf(fullSection(model, bars), materials));
  const sideways = memoised((sign: number) => surface().resistance(0, 0, sign)?.moment ?? 0);
  const compression = (0.5 * materials.peakStress * bars.section.area) / 10;
  const tension = safeTension(bars, materials.fyd);
  const upright = memoised((sign: Sign) =>
    bars.layers.length > 0 ? failureOf(model, bars, sign, kind).moment : 0,
  );
  return {
    surface,
    bound: (n, mx, my) =>
      severity(Math.abs(n), n > 0 ? compression : tension) +
      (mx === 0 ? 0 : severity(Math.abs(mx), upright(mx < 0 ? -1 : 1))) +
      (my === 0 ? 0 : severity(Math.abs(my), sideways(Math.sign(my)))),
  };
}

function casesAt(
  model: BeamModel,
  state: UltimateState,
  position: Position,
  sign: Sign,
  capacity: Capacity,
): Case[] {
  const byPart = (effect: Effect): number[] =>
    state.responses.map((response) => valueAt(response[effect], position.piece, position.x));
  const [n, mx, my] = [byPart('n'), byPart('mx'), byPart('my')];
  const factor = amplification(model, model.zoneAt(position, sign).hasCantilever);
  return state.combinations.map((combination, index) => {
    const total = (values: number[]): number => factor * state.superposition.total(index, values, mx, sign);
    const forces = { n: total(n), mx: total(mx), my: total(my) };
    return {
      position,
      combination: combination.name,
      forces,
      capacity,
      bound: capacity.bound(forces.n, forces.mx, forces.my),
    };
  });
}

/** The bound for every combination at once, from the envelopes. */
function boundAt(
  model: BeamModel,
  state: UltimateState,
  position: Position,
  sign: Sign,
  capacity: Capacity,
): number {
  const reach = (envelope: Envelope | undefined, sense: Sign): number =>
    sense * Math.max(0, envelope?.extreme(position, sense).value ?? 0);
  const { bound } = capacity;
  const axial = Math.max(bound(reach(state.n, 1), 0, 0), bound(reach(state.n, -1), 0, 0));
  const sideways = Math.max(bound(0, 0, reach(state.my, 1)), bound(0, 0, reach(state.my, -1)));
  const factor = amplification(model, model.zoneAt(position, sign).hasCantilever);
  return factor * (axial + bound(0, reach(state.mx, sign), 0) + sideways);
}

const byBound = (a: { bound: number }, b: { bound: number }): number => b.bound - a.bound;

function casesOf(model: BeamModel, state: UltimateState): Case[] {
  const capacityWith = memoised((bars: Bars) => capacityOf(model, state, bars));
  const positions = [...state.positions, ...positionsAt(model.forces.pieces, shiftedBreaks(model))];
  const sections = positions.flatMap((position) =>
    SIGNS.filter((sign) => state.mx.extreme(position, sign).value >= 0).map((sign) => {
      const capacity = capacityWith(weakestNear(model, position, sign, state.kind).bars);
      return { position, sign, capacity, bound: boundAt(model, state, position, sign, capacity) };
    }),
  );
  return sections
    .sort(byBound)
    .filter(({ bound }, rank) => rank < SOLVED_ANYWAY || bound > 1)
    .flatMap(({ position, sign, capacity }) => casesAt(model, state, position, sign, capacity));
}

function governing(cases: Case[]): { each: Case; rating: Rating } | undefined {
  let worst: { each: Case; rating: Rating } | undefined;
  for (const [rank, each] of cases.sort(byBound).entries()) {
    const utilisation = worst?.rating.utilisation ?? 0;
    if (rank >= SOLVED_ANYWAY && (each.bound <= 1 || utilisation > 1)) break;
    const rating = rate(each.capacity.surface(), each.forces);
    if (!worst || !(rating.utilisation <= utilisation)) worst = { each, rating };
  }
  return worst;
}

function isColumn(model: BeamModel, { n, positions, kind }: UltimateState): boolean {
  const limit = (COLUMN_COMPRESSION * model.materials.design(kind).fcd * model.section.area) / 10;
  return positions.some((position) => (n?.extreme(position, 1).value ?? 0) > limit);
}

function checkOf(model: BeamModel, states: UltimateState[]): Check {
  if (model.reinforcement.layers.length === 0) return notChecked(heading, text('beam.note.no-bars'));
  const worst = worstOf(
    states.flatMap((state) => governing(casesOf(model, state)) ?? []),
    ({ rating }) => rating.utilisation,
  );
  if (!worst) throw new Error('No section was rated');
  const { each, rating } = worst;
  const check = compared(
    { ...heading, unit: rating.governs === 'moment' ? 'kN·m' : 'kN' },
    {
      demand: rating.demand,
      capacity: rating.capacity,
      utilisation: rating.utilisation,
      combination: each.combination,
      place: placeInSpan(each.position.piece.span, each.position.x),
      warning: states.some(({ my }) => my) ? text('beam.warning.sideways') : null,
      steps: ratingSteps(each.capacity.surface(), each.forces, rating),
    },
  );
  const needsColumnCheck = check.status === 'pass' && states.some((state) => isColumn(model, state));
  return needsColumnCheck ? notChecked(heading, text('beam.note.column')) : check;
}

/** Bending together with the axial force and sideways moment that another program gave. */
export const combined: BeamRule = {
  heading,
  verify: (model) => {
    const states = model.forces.ultimate.filter(({ n, my }) => n ?? my);
    return states.length > 0 ? checkOf(model, states) : [];
  },
};
