import type { UltimateKind } from '../../../actions/factors.ts';
import type { Combination, CombinationKind } from '../../../actions/fields.ts';
import type { MemberContext } from '../../kind.ts';
import type { BeamLoad, BeamMember } from '../fields.ts';
import { type Piece, piecesOf } from './diagram.ts';
import { Envelope, type Position } from './envelope.ts';
import { isInterior, type Layout, layoutOf, snap } from './layout.ts';
import { breaksOf, type Load, splitBySpan } from './loads.ts';
import { type Effect, redistributed, type Response, responseTo } from './response.ts';
import { withShearsRighted } from './station-statics.ts';
import { responseAtStations } from './stations.ts';
import { reactionSolver } from './stiffness.ts';
import { type Part, Superposition } from './superposition.ts';

export interface LoadPart extends Part {
  /** Empty for forces that another program gave. */
  loads: Load[];
  /** Linear elastic, with no redistribution. */
  response: Response;
}

/** The envelopes of one limit state. An effect that no load causes has none. */
export interface LimitState extends Partial<Record<Effect, Envelope>> {
  combinations: Combination[];
  superposition: Superposition;
  /** One for each part. */
  responses: Response[];
  mx: Envelope;
  v: Envelope;
  /** In order along the beam: both sides of every jump, every peak of the moment, and a fine grid. */
  positions: Position[];
  /** What rounding leaves at a pinned end, in kN·m. It is not a moment. */
  noise: number;
}

/** One kind of ultimate combination, since each has its own partial factors. Its moments are redistributed. */
export interface UltimateState extends LimitState {
  kind: UltimateKind;
  /** The same loads with the interior supports clamped, which give the least sagging moments (14.6.6.1). */
  clamped: LimitState | null;
}

/** Everything that follows from the loads. It does not depend on the reinforcement. */
export interface BeamForces {
  layout: Layout;
  pieces: Piece[];
  parts: LoadPart[];
  /** Empty when nothing loads the beam. */
  ultimate: UltimateState[];
  frequent: LimitState | null;
}

/** Reinforced concrete, in kN/m³ (8.2.2). */
const UNIT_WEIGHT = 25;
export const STEPS_PER_SPAN = 20;
const ULTIMATE_KINDS = ['ultimate-normal', 'ultimate-special', 'ultimate-exceptional'] as const;

export function loadsWithSelfWeight(
  { loads, selfWeightCase }: Pick<BeamMember, 'loads' | 'selfWeightCase'>,
  areaCm2: number,
): BeamLoad[] {
  if (selfWeightCase === undefined) return loads;
  return [...loads, { loadCase: selfWeightCase, type: 'uniform', value: (UNIT_WEIGHT * areaCm2) / 1e4 }];
}

function loadedParts(
  context: MemberContext<BeamMember>,
  layout: Layout,
  areaCm2: number,
): Omit<LoadPart, 'response'>[] {
  const { member, loadCases } = context;
  const all = loadsWithSelfWeight(member, areaCm2);
  const parts: Omit<LoadPart, 'response'>[] = [];
  for (const { name, action } of loadCases) {
    const loads: Load[] = [];
    for (const load of all) if (load.loadCase === name) loads.push(...splitBySpan(load, layout));
    const isPatterned = action === 'live' && member.patternLiveLoad !== false && layout.spans.length > 1;
    const groups = isPatterned
      ? layout.spans.map(({ index }) => loads.filter(({ span }) => span === index))
      : [loads];
    for (const group of groups)
      if (group.length > 0) parts.push({ loadCase: name, isPatterned, loads: group });
  }
  return parts;
}

function gridOf(piece: Piece): Position[] {
  const length = piece.to - piece.from;
  const steps = Math.max(1, Math.ceil((STEPS_PER_SPAN * length) / piece.span.lengthM - 1e-9));
  const grid: Position[] = [];
  for (let step = 0; step <= steps; step++)
    grid.push({ x: step === steps ? piece.to : piece.from + (length * step) / steps, piece });
  return grid;
}

function positionsOf(pieces: readonly Piece[], moments: Envelope): Position[] {
  const positions: Position[] = [];
  for (const piece of pieces) {
    const grid = gridOf(piece);
    const peaks = moments.peaksAmong(grid, 1).concat(moments.peaksAmong(grid, -1));
    positions.push(...(peaks.length > 0 ? grid.concat(peaks).sort((a, b) => a.x - b.x) : grid));
  }
  return positions;
}

function limitStateOf(
  { parts, pieces }: Pick<BeamForces, 'parts' | 'pieces'>,
  responses: Response[],
  combinations: Combination[],
): LimitState | null {
  if (combinations.length === 0 || parts.length === 0) return null;
  const superposition = new Superposition(parts, combinations);
  const envelope = (effect: Effect): Envelope =>
    new Envelope(
      superposition,
      responses.map((response) => response[effect]),
    );
  const optional = (effect: Effect): Envelope | undefined =>
    responses.some((response) => response[effect].length > 0) ? envelope(effect) : undefined;
  const mx = envelope('mx');
  const positions = positionsOf(pieces, mx);
  const largest = positions.reduce((most, position) => Math.max(most, mx.magnitude(position).value), 0);
  return {
    combinations,
    superposition,
    responses,
    positions,
    noise: 1e-7 * (1 + largest),
    mx,
    v: envelope('v'),
    t: optional('t'),
    n: optional('n'),
    my: optional('my'),
  };
}

/** Positions at the given abscissas, leaving out those off the beam and those that a limit state already has. */
export function positionsAt(pieces: readonly Piece[], abscissas: readonly number[]): Position[] {
  const positions: Position[] = [];
  for (const x of abscissas) {
    const piece = pieces.find(({ from, to }) => x > from && x < to);
    if (piece) positions.push({ x, piece });
  }
  return positions;
}

function clampedResponses(
  { layout, pieces, parts }: Pick<BeamForces, 'layout' | 'pieces' | 'parts'>,
  rigidity: number,
): Response[] {
  const nodes = layout.nodes.map((node) =>
    isInterior(layout, node) ? { ...node, rotational: Infinity } : node,
  );
  const solve = reactionSolver({ ...layout, nodes }, rigidity);
  return parts.map(({ loads, response }) =>
    loads.length > 0 ? responseTo(loads, solve(loads), pieces) : response,
  );
}

/** `rigidity` is Ecs·Ic in kN·m², which matters only beside a spring. */
export function forcesOf(context: MemberContext<BeamMember>, areaCm2: number, rigidity: number): BeamForces {
  const { member, combinations } = context;
  const layout = layoutOf(member);
  const given = member.forces ?? [];
  const loaded = loadedParts(context, layout, areaCm2);
  const breaks = new Set<number>();
  for (const { loads } of loaded) for (const load of loads) for (const x of breaksOf(load)) breaks.add(x);
  for (const { stations } of given) for (const { atM } of stations) breaks.add(snap(atM));
  const pieces = piecesOf(layout, breaks);
  const solve = reactionSolver(layout, rigidity);
  const parts: LoadPart[] = [
    ...loaded.map(({ loadCase, isPatterned, loads }) => ({
      loadCase,
      isPatterned,
      loads,
      response: responseTo(loads, solve(loads), pieces),
    })),
    ...given.map((row) => ({
      loadCase: row.loadCase,
      isPatterned: false,
      loads: [],
      response: responseAtStations(withShearsRighted(row, layout), layout, pieces),
    })),
  ];
  const beam = { layout, pieces, parts };
  const elastic = parts.map(({ response }) => response);
  const delta = member.redistribution ?? 1;
  const plastic =
    delta < 1 ? elastic.map((response) => redistributed(response, delta, layout, pieces)) : elastic;
  const isContinuous = loaded.length > 0 && layout.nodes.some((node) => isInterior(layout, node));
  const clamped = isContinuous ? clampedResponses(beam, rigidity) : null;
  const stateOf = (kind: CombinationKind, responses: Response[]): LimitState | null =>
    limitStateOf(
      beam,
      responses,
      combinations.filter((each) => each.kind === kind),
    );
  const ultimate = ULTIMATE_KINDS.flatMap((kind) => {
    const state = stateOf(kind, plastic);
    return state ? [Object.assign(state, { kind, clamped: clamped && stateOf(kind, clamped) })] : [];
  });
  return { layout, pieces, parts, ultimate, frequent: stateOf('frequent', elastic) };
}
