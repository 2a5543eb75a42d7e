import { isUltimate } from '../../../actions/combination.ts';
import type { Combination, CombinationKind } from '../../../actions/fields.ts';
import { type Concrete, concreteOf } from '../../../code/materials/concrete.ts';
import { cantileverFactor } from '../../../code/slabs.ts';
import { memoised, once, worstOf } from '../../../core/select.ts';
import type { Text } from '../../../core/text.ts';
import type { Lay } from '../../../plate/bars.ts';
import { POISSON } from '../../../plate/element.ts';
import type { SlabField } from '../../../plate/field.ts';
import { type Direction, directions } from '../../../plate/fields.ts';
import { areaOf } from '../../../plate/geometry.ts';
import { cornersOf, type Locator, locatorOf, valueAt } from '../../../plate/mesh/locator.ts';
import type { Point } from '../../../section/geometry/plane.ts';
import type { MemberContext } from '../../kind.ts';
import type { SlabMember } from '../fields.ts';
import { text } from '../texts.ts';
import { type Envelope, envelopeOf, lays } from './envelope.ts';
import { type Overhang, overhangOf, type Span, spanAt } from './layout.ts';
import { nodePoints, type Site, sitesOf } from './sites.ts';
import { type Strips, stripsOf } from './strip.ts';

interface InBuilding {
  /** From the building's analysis. */
  field?: SlabField;
  /** It names a storey of the building, which its `edges` keep it from loading. */
  isOffItsStorey?: true;
}

export type SlabContext = MemberContext<SlabMember & InBuilding>;
export type Slab = SlabContext['member'];

/** A slab and its forces: all that does not depend on its bars. */
export interface AnalysedSlab {
  context: SlabContext;
  field: SlabField;
  concrete: Concrete;
  strips: Strips;
  locator: Locator;
  /** One-way ribs have no bars to verify across them. */
  directions: readonly Direction[];
  lays: readonly Lay[];
  overhang: Overhang;
  /** γn at a node. */
  amplification: (node: number) => number;
  nodePoints: Point[];
  nodeAreas: Float64Array;
  spanAt: (node: number) => Span;
  nodeSites: (direction: Direction) => Site[];
  midSites: (direction: Direction) => Site[];
  /** One for each kind of ultimate combination. */
  ultimate: { kind: CombinationKind; envelope: Envelope }[];
  frequent: () => Envelope | null;
  /** The site where a lay is bent most, twisting aside. */
  peakOf: (lay: Lay) => { site: Site; moment: number };
  /** The largest ultimate moment of any lay. */
  largestMoment: number;
  envelopeUnder: (combination: Combination) => Envelope;
}

export function placeAt([x, y]: Point, what?: Text): Text {
  const at = { x: Math.round(100 * x) / 100 + 0, y: Math.round(100 * y) / 100 + 0 };
  return what ? text('slab.place.of', { what, ...at }) : text('slab.place.at', at);
}

function nodeAreasOf(field: SlabField): Float64Array {
  const areas = new Float64Array(field.nodes.length);
  for (const cell of field.cells) {
    const share = areaOf(cornersOf(field, cell)) / cell.length;
    for (const node of cell) areas[node]! += share;
  }
  return areas;
}

export function analysedOf(context: SlabContext, field: SlabField): AnalysedSlab {
  const { member: slab, combinations, edition } = context;
  const locator = locatorOf(field);
  const overhang = overhangOf(field);
  const thin = cantileverFactor({ h: slab.thicknessCm });
  const amplification = (node: number): number => (overhang.nodes.has(node) ? thin : 1);
  const poisson = slab.ribs || slab.neglectTwisting ? 0 : POISSON;
  const ofKind = (kind: CombinationKind): Combination[] => combinations.filter((each) => each.kind === kind);
  const kinds =
    field.cases.length > 0 ? new Set(combinations.map(({ kind }) => kind).filter(isUltimate)) : [];
  const ultimate = [...kinds].map((kind) => ({
    kind,
    envelope: envelopeOf(field, ofKind(kind), { poisson, factorAt: amplification }),
  }));
  const ribs = slab.ribs?.direction ?? 'both';
  const spanning = ribs === 'both' ? directions : [ribs];
  const nodeSites = memoised((direction: Direction) => sitesOf(slab, field, locator, direction, false));
  const peaks = memoised((key: string) => {
    const lay = lays.find(({ face, direction }) => face + direction === key)!;
    const momentAt = (site: Site): number =>
      Math.max(0, ...ultimate.map(({ envelope }) => valueAt(site, envelope.of(lay).bending)));
    const site = worstOf(nodeSites(lay.direction), momentAt)!;
    return { site, moment: momentAt(site) };
  });
  const peakOf: AnalysedSlab['peakOf'] = ({ face, direction }) => peaks(face + direction);
  const spanningLays = lays.filter(({ direction }) => spanning.includes(direction));
  const points = nodePoints(field);
  return {
    context,
    field,
    concrete: concreteOf(slab.concrete, edition),
    strips: stripsOf(context),
    locator,
    directions: spanning,
    lays: spanningLays,
    overhang,
    amplification,
    nodePoints: points,
    nodeAreas: nodeAreasOf(field),
    spanAt: memoised((node: number) => spanAt(field, points[node]!)),
    nodeSites,
    midSites: memoised((direction: Direction) => sitesOf(slab, field, locator, direction, true)),
    ultimate,
    frequent: once(() =>
      ofKind('frequent').length > 0 ? envelopeOf(field, ofKind('frequent'), { poisson }) : null,
    ),
    peakOf,
    largestMoment: Math.max(...spanningLays.map((lay) => peakOf(lay).moment)),
    envelopeUnder: memoised((combination: Combination) => envelopeOf(field, [combination], { poisson })),
  };
}
