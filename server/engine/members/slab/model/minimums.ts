import { yieldStrength } from '../../../code/materials/steel.ts';
import {
  EDGE_STEEL_REACH,
  leastSecondarySteel,
  leastSlabSteel,
  leastSteelRatio,
  leastSteelShares,
} from '../../../code/slabs.ts';
import type { Step } from '../../../core/formula.ts';
import { memoisedOn, sumOf, worstOf } from '../../../core/select.ts';
import { areaPerMetre, type Lay } from '../../../plate/bars.ts';
import type { Border } from '../../../plate/field.ts';
import { directions, type Face } from '../../../plate/fields.ts';
import { dot, normalOf, plus, pointsAlong } from '../../../plate/geometry.ts';
import type { Point } from '../../../section/geometry/plane.ts';
import { isRibbedAt } from '../analysis/rigidity.ts';
import type { AnalysedSlab } from './analysed.ts';
import { peaksOf } from './deflection.ts';
import { isSupported } from './layout.ts';
import { negligibleMoment, type SlabModel } from './model.ts';
import { headingOf } from './sites.ts';

/** The rows of Table 19.1. */
export type Role = keyof typeof leastSteelShares | 'secondary';

/** Bars that must be there, whatever the moments ask. */
export interface Minimum {
  at: Point;
  face: Face;
  /** What the bars must cross. Along a skew edge both directions count, each by the square of its cosine. */
  heading: Point;
  role: Role;
  /** It applies only if the slab is cast with its supports, which is not known. */
  isDoubtful?: boolean;
  /** At an edge: how far in a design takes the bars. */
  upTo?: Point;
}

/** "The region of the largest moments" of 20.1 has at least this share of the largest. */
const REGION_SHARE = 0.5;
const EDGE_STEP_M = 0.5;

/** The lay that is bent most on one face, of those in which the slab spans. */
export function mainLay(model: AnalysedSlab, face: Face): Lay {
  return worstOf(
    model.lays.filter((lay) => lay.face === face && model.directions.includes(lay.direction)),
    (lay) => model.peakOf(lay).moment,
  )!;
}

function regionOfLargest(model: AnalysedSlab, lay: Lay): Point[] {
  const [moments, least] = [model.ultimateAt.bending(lay), REGION_SHARE * model.peakOf(lay).moment];
  return model
    .nodeSites(lay.direction)
    .filter(({ index }) => moments[index]! >= least)
    .map(({ at }) => at);
}

/** A solid zone no wider than the ribs are apart is a rib across them: their own bars run through it. */
function isInCrossRib({ context: { member } }: AnalysedSlab, { at, heading }: Minimum): boolean {
  const isRibbedBeside = (side: number): boolean =>
    isRibbedAt(member, plus(at, heading, (side * member.ribs!.spacingCm) / 100));
  return !!member.ribs && !isRibbedAt(member, at) && isRibbedBeside(-1) && isRibbedBeside(1);
}

function inSpans(model: AnalysedSlab): Minimum[] {
  const face = model.overhang.isWhole ? 'top' : 'bottom';
  const main = mainLay(model, face);
  const { site, moment } = model.peakOf(main);
  if (moment <= negligibleMoment(model, model.strips(face, site.isRibbed, []))) return [];
  const envelope = model.ultimate[0]!.envelope.of(main).bending;
  const isTwoWay =
    face === 'bottom' && model.directions.length > 1 && model.spanAt(peaksOf(model, envelope)[0]!).isTwoWay;
  return regionOfLargest(model, main).flatMap((at) =>
    model.directions.map((direction): Minimum => {
      const role = direction === main.direction ? 'main' : 'secondary';
      return { at, face, heading: headingOf[direction], role: isTwoWay ? 'twoWay' : role };
    }),
  );
}

/** Solid zones that bend across one-way ribs. */
function inBands(model: AnalysedSlab): Minimum[] {
  return model.lays
    .filter(({ direction }) => !model.directions.includes(direction))
    .filter((lay) => model.peakOf(lay).moment > model.strips(lay.face, false, []).plainMoment)
    .flatMap((lay) =>
      regionOfLargest(model, lay).map((at): Minimum => ({
        at,
        face: lay.face,
        heading: headingOf[lay.direction],
        role: 'main',
      })),
    );
}

function alongBorder(model: AnalysedSlab, border: Border, shorterM: number): Minimum[] {
  const heading = normalOf(border.line);
  if (!model.directions.some((direction) => Math.abs(dot(heading, headingOf[direction])) > 0.3)) return [];
  const isHogging =
    border.support === 'fixed' ||
    border.isContinuous ||
    (model.overhang.isWhole && border.support === 'beam');
  const { castWithSupports = border.support === 'beam' || undefined } = model.context.member;
  if (!isHogging && castWithSupports === false) return [];
  const reach = border.widthM / 2 + EDGE_STEEL_REACH * shorterM - 0.01;
  const insets = isHogging ? [0.01] : [0.01, reach / 2, reach];
  return pointsAlong(border.line, EDGE_STEP_M).flatMap((point) => {
    const upTo = plus(point, heading, -reach);
    return insets
      .map((inset) => plus(point, heading, -inset))
      .filter((at) => model.locator.at(at))
      .map((at) => ({
        at,
        face: 'top',
        heading,
        role: isHogging ? 'main' : 'edge',
        isDoubtful: !isHogging && !castWithSupports,
        upTo,
      }));
  });
}

export const minimumsOf = memoisedOn((model: AnalysedSlab): Minimum[] => {
  const sagging = model.ultimate[0]!.envelope.of(mainLay(model, 'bottom')).bending;
  const shorterM = model.spanAt(peaksOf(model, sagging)[0]!).lengthM;
  const overColumns = model.field.columns
    .filter(({ punching }) => punching)
    .flatMap(({ at, isPlanted }) =>
      model.directions.map((direction): Minimum => ({
        at,
        face: isPlanted ? 'bottom' : 'top',
        heading: headingOf[direction],
        role: 'main',
      })),
    );
  return [
    ...inSpans(model).filter((minimum) => !isInCrossRib(model, minimum)),
    ...inBands(model),
    ...model.field.borders.filter(isSupported).flatMap((border) => alongBorder(model, border, shorterM)),
    ...overColumns,
  ];
});

/** In cm²/m. */
export function steelAlong(
  { reinforcement, slab, directions: spanning }: SlabModel,
  { at, face, heading }: Omit<Minimum, 'role'>,
): number {
  return sumOf(isRibbedAt(slab, at) ? spanning : directions, (direction) => {
    const share = dot(heading, headingOf[direction]) ** 2;
    return share && share * sumOf(reinforcement.wholeAt(at, { face, direction }), areaPerMetre);
  });
}

/** In cm²/m. */
export function leastSteelOf(model: SlabModel, minimum: Minimum, steps?: Step[]): number {
  const { at, face, heading, role } = minimum;
  const rho = leastSteelRatio(model.slab.concrete.fck, yieldStrength[model.slab.steel]);
  const ac = model.strips(face, isRibbedAt(model.slab, at), []).outline.areaCm2;
  if (role !== 'secondary') return leastSlabSteel({ share: leastSteelShares[role], rho, ac }, steps);
  return leastSecondarySteel(
    { main: steelAlong(model, { at, face, heading: [heading[1], heading[0]] }), rho, ac },
    steps,
  );
}
