import { ductilityLimits } from '../../../code/ductility.ts';
import { yieldStrength } from '../../../code/materials/steel.ts';
import { largestSlabBar, SECONDARY_SPACING_CM } from '../../../code/slabs.ts';
import { sumOf, worstOf } from '../../../core/select.ts';
import { areaPerMetre, coverNeededCm, type Lay } from '../../../plate/bars.ts';
import type { BarLayer } from '../../../plate/fields.ts';
import { areaOf, sharedArea } from '../../../plate/geometry.ts';
import type { SlabLayer } from '../fields.ts';
import { netAreaOf, regionOf } from '../loading.ts';
import type { AnalysedSlab, Slab } from '../model/analysed.ts';
import { developmentOf } from '../model/reinforcement.ts';
import { resistanceOf } from '../model/strip.ts';
import { crackLimitOf, crackWidthOf } from '../rules/cracking.ts';
import { roomFor } from '../rules/dimensions.ts';
import { largestMomentOf, merged, type Need } from './needs.ts';
import { zonesAround } from './zones.ts';

const DIAMETERS_MM = {
  'CA-25': [6.3, 8, 10, 12.5, 16, 20, 25],
  'CA-50': [6.3, 8, 10, 12.5, 16, 20, 25],
  'CA-60': [5, 6, 7, 8, 10],
};
const SPACINGS_CM = [SECONDARY_SPACING_CM, 25, 20, 17.5, 15, 12.5, 10, 7.5];
/** Bars closer than this are harder to place, and must save this much steel to be chosen. */
const CLOSE_CM = 10;
const CLOSE_PENALTY = 1.25;
/** A base mesh for this share of the largest moment leaves the peaks to extra bars. */
const BASE_SHARES = [1, 0.6, 0.35];
/** Each further zone must save this share of the steel. */
const ZONE_PENALTY = 0.02;
const NEARLY_ALL = 0.85;

export interface Brief {
  slab: AnalysedSlab;
  lay: Lay;
  /** The diameter of the bars that lie outside these. */
  outerMm: number;
  /** Multiplies the steel that the moments and the minimums ask. */
  surplus: number;
}

function optionsOf({ slab, lay, outerMm }: Brief, isInRibs: boolean): BarLayer[] {
  const { member, exposureClass } = slab.context;
  const cover = coverNeededCm(member, lay.face, exposureClass);
  const spacings = isInRibs ? [1, 2, 3].map((count) => member.ribs!.spacingCm / count) : SPACINGS_CM;
  const cost = (layer: BarLayer): number =>
    areaPerMetre(layer) * (layer.spacingCm < CLOSE_CM ? CLOSE_PENALTY : 1);
  return DIAMETERS_MM[member.steel]
    .filter((diameterMm) => diameterMm <= largestSlabBar({ h: member.thicknessCm }))
    .flatMap((diameterMm) => {
      const offset = Math.max(cover + outerMm / 10, diameterMm / 10) + diameterMm / 20;
      const offsetCm = Math.ceil(10 * offset - 1e-9) / 10;
      return offsetCm < member.thicknessCm - diameterMm / 20
        ? spacings.map((spacingCm) => ({ ...lay, diameterMm, spacingCm, offsetCm }))
        : [];
    })
    .sort((a, b) => cost(a) - cost(b));
}

function serves({ slab, lay, surplus }: Brief, layers: readonly BarLayer[], need: Need): boolean {
  const { member } = slab.context;
  const area = sumOf(layers, areaPerMetre);
  const atMost = (area * yieldStrength[member.steel] * member.thicknessCm) / 1000;
  if (area < surplus * need.area || atMost < surplus * largestMomentOf(need)) return false;
  if (1 / sumOf(layers, ({ spacingCm }) => 1 / spacingCm) > need.spacingCm + 1e-9) return false;
  const strip = slab.strips(lay.face, need.isRibbed, layers);
  return (
    need.ultimate.every(([kind, moment]) => resistanceOf(strip, kind) >= surplus * moment) &&
    (need.frequent === 0 || crackWidthOf(slab, strip, need.frequent) <= crackLimitOf(slab))
  );
}

function fits({ slab, lay }: Brief, layers: readonly BarLayer[], isRibbed: boolean): boolean {
  const { demand, capacity } = roomFor(slab, layers, isRibbed && lay.face === 'bottom');
  const strip = slab.strips(lay.face, isRibbed, layers);
  const { depthRatio } = ductilityLimits(slab.concrete.fck, slab.context.edition);
  return (
    demand <= capacity &&
    strip.failure('ultimate-normal').profile.neutralAxisCm <= depthRatio * strip.chord!.d
  );
}

/** The lightest bars that, with `base`, meet all the needs. Extra bars go between those of the base. */
function lightest(brief: Brief, base: readonly BarLayer[], needs: readonly Need[]): BarLayer | undefined {
  const all = merged(needs);
  const isInRibs = brief.lay.face === 'bottom' && all.some(({ isRibbed }) => isRibbed);
  return optionsOf(brief, isInRibs).find((option) => {
    const layers = [...base, option];
    const isInStep =
      isInRibs ||
      base.every(({ spacingCm }) => option.spacingCm % spacingCm === 0 || spacingCm % option.spacingCm === 0);
    return (
      isInStep &&
      all.every((need) => serves(brief, layers, need)) &&
      all.every((need) => fits(brief, layers, need.isRibbed))
    );
  });
}

/** Zones of bars that reach their anchorage beyond each need. Undefined if no bars are enough. */
function zoned(brief: Brief, base: readonly BarLayer[], needs: readonly Need[]): SlabLayer[] | undefined {
  if (needs.length === 0) return [];
  const heaviest = lightest(brief, base, needs);
  if (!heaviest) return undefined;
  const { context } = brief.slab;
  const { shiftM, lengthM } = developmentOf(context, heaviest);
  const reaches = needs.map((item) => ({
    item,
    points: item.points,
    alongM: largestMomentOf(item) > 0 ? shiftM + lengthM : 0.05,
  }));
  return zonesAround(reaches, brief.lay.direction, context.member.outlineM).map(({ zoneM, items }) => {
    const own = lightest(brief, base, items)!;
    const layer = own.diameterMm <= heaviest.diameterMm ? own : heaviest;
    return areaOf(zoneM) > NEARLY_ALL * areaOf(context.member.outlineM) &&
      base.length === 0 &&
      items.length === needs.length
      ? layer
      : { ...layer, zoneM };
  });
}

function withBase(brief: Brief, needs: readonly Need[], share: number): SlabLayer[] | undefined {
  const limit = share * largestMomentOf(worstOf(needs, largestMomentOf)!);
  const lesser = needs.map((need) =>
    largestMomentOf(need) <= limit ? need : { ...need, ultimate: [], frequent: 0 },
  );
  const mesh = lightest(brief, [], lesser);
  if (!mesh) return undefined;
  const rest = needs.filter((need) => !serves(brief, [mesh], need));
  const extras = zoned(brief, [mesh], rest);
  return extras && [mesh, ...extras];
}

/** Enough to rank layouts by, and quicker than cutting their bars. */
function volumeOf(slab: Slab, layer: SlabLayer): number {
  const [region, zone] = [regionOf(slab), layer.zoneM];
  const areaM2 = zone
    ? sharedArea(zone, region.outline) - sumOf(region.openings, (opening) => sharedArea(zone, opening))
    : netAreaOf(region);
  return areaM2 * areaPerMetre(layer);
}

/** One mesh over the whole slab. */
export function plainLayers(brief: Brief, needs: readonly Need[]): SlabLayer[] | undefined {
  return needs.length === 0 ? [] : withBase(brief, needs, 1);
}

/** The lightest of a mesh with extra bars at the peaks, and on top also of zones alone. */
export function leanLayers(brief: Brief, needs: readonly Need[]): SlabLayer[] | undefined {
  if (needs.length === 0) return [];
  const { member } = brief.slab.context;
  const options = [
    ...BASE_SHARES.map((share) => withBase(brief, needs, share)),
    brief.lay.face === 'top' ? zoned(brief, [], needs) : undefined,
  ];
  const cost = (layers: SlabLayer[]): number =>
    sumOf(layers, (layer) => volumeOf(member, layer)) * (1 + ZONE_PENALTY * layers.length);
  return worstOf(
    options.filter((layers) => layers !== undefined),
    (layers) => -cost(layers),
  );
}
