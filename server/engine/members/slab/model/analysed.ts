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
import type { Point } from '../../../section/geometry/plane.ts';
import type { MemberContext } from '../../kind.ts';
import type { SlabMember } from '../fields.ts';
import { text } from '../texts.ts';
import { byLay, type Envelope, envelopeOf, lays, type Part } from './envelope.ts';
import { planOf, type SlabPlan } from './plan.ts';
import type { Site } from './sites.ts';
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
export interface AnalysedSlab extends SlabPlan {
  context: SlabContext;
  field: SlabField;
  concrete: Concrete;
  strips: Strips;
  /** Those in which it spans, which for one-way ribs is theirs alone. */
  directions: readonly Direction[];
  /** Those of its directions, and all where it has solid zones. */
  lays: readonly Lay[];
  /** γn at a node. */
  amplification: (node: number) => number;
  /** One for each kind of ultimate combination. */
  ultimate: { kind: CombinationKind; envelope: Envelope }[];
  /** The most of those that bars must carry, at each site. */
  ultimateAt: Record<Part, (lay: Lay) => Float64Array>;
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

export function analysedOf(context: SlabContext, field: SlabField): AnalysedSlab {
  const { member: slab, combinations, edition } = context;
  const plan = planOf(slab, field);
  const thin = cantileverFactor({ h: slab.thicknessCm });
  const amplification = (node: number): number => (plan.overhang.nodes.has(node) ? thin : 1);
  const reading = { poisson: slab.ribs || slab.neglectTwisting ? 0 : POISSON, read: plan.atSites };
  const ofKind = (kind: CombinationKind): Combination[] => combinations.filter((each) => each.kind === kind);
  const kinds =
    field.cases.length > 0 ? new Set(combinations.map(({ kind }) => kind).filter(isUltimate)) : [];
  const ultimate = [...kinds].map((kind) => ({
    kind,
    envelope: envelopeOf(field, ofKind(kind), reading, amplification),
  }));
  const ribs = slab.ribs?.direction ?? 'both';
  const spanning = ribs === 'both' ? directions : [ribs];
  const mostOf = (part: Part): ((lay: Lay) => Float64Array) =>
    byLay((lay) => {
      const [first, ...others] = ultimate.map(({ envelope }) => envelope.atSites[part](lay));
      const sites = plan.sites(lay.direction);
      const moments = others.reduce(
        (most, values) => most.map((value, site) => Math.max(value, values[site]!)),
        first ?? new Float64Array(sites.length),
      );
      if (spanning.includes(lay.direction)) return moments;
      return moments.map((value, site) => (sites[site]!.isRibbed ? 0 : value));
    });
  const ultimateAt = { design: mostOf('design'), bending: mostOf('bending') };
  const peakOf = byLay((lay) => {
    const moments = ultimateAt.bending(lay);
    const site = worstOf(plan.nodeSites(lay.direction), ({ index }) => moments[index]!)!;
    return { site, moment: moments[site.index]! };
  });
  const spanningLays = lays.filter(({ direction }) => spanning.includes(direction));
  const own: Omit<AnalysedSlab, keyof SlabPlan> = {
    context,
    field,
    concrete: concreteOf(slab.concrete, edition),
    strips: stripsOf(context),
    directions: spanning,
    lays: slab.ribs?.solidZonesM?.length ? lays : spanningLays,
    amplification,
    ultimate,
    ultimateAt,
    frequent: once(() =>
      ofKind('frequent').length > 0 ? envelopeOf(field, ofKind('frequent'), reading) : null,
    ),
    peakOf,
    largestMoment: Math.max(...spanningLays.map((lay) => peakOf(lay).moment)),
    envelopeUnder: memoised((combination: Combination) => envelopeOf(field, [combination], reading)),
  };
  // Copied onto an empty object, this many properties would make it a slow dictionary.
  return Object.assign(own, plan);
}
