import { ductilityLimits } from '../../../code/ductility.ts';
import { yieldStrength } from '../../../code/materials/steel.ts';
import { largestSlabBar, SECONDARY_SPACING_CM } from '../../../code/slabs.ts';
import { memoised, memoisedOn, sumOf, worstOf } from '../../../core/select.ts';
import { areaPerMetre, coverNeededCm, type Lay } from '../../../plate/bars.ts';
import type { BarLayer } from '../../../plate/fields.ts';
import { areaOf, sharedArea } from '../../../plate/geometry.ts';
import { encloses } from '../../../section/geometry/plane.ts';
import type { SlabLayer } from '../fields.ts';
import { netAreaOf, regionOf } from '../loading.ts';
import type { AnalysedSlab, Slab } from '../model/analysed.ts';
import { developmentOf } from '../model/reinforcement.ts';
import { resistanceOf, type Strip } from '../model/strip.ts';
import { crackLimitOf, crackWidthOf } from '../rules/cracking.ts';
import { roomFor } from '../rules/dimensions.ts';
import { mayNotCurtail } from '../rules/twisting.ts';
import { merged, type Need, withoutMoments } from './needs.ts';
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
  const { face, direction } = lay;
  const cost = (layer: BarLayer): number =>
    areaPerMetre(layer) * (layer.spacingCm < CLOSE_CM ? CLOSE_PENALTY : 1);
  return DIAMETERS_MM[member.steel]
    .filter((diameterMm) => diameterMm <= largestSlabBar({ h: member.thicknessCm }))
    .flatMap((diameterMm) => {
      const offset = Math.max(cover + outerMm / 10, diameterMm / 10) + diameterMm / 20;
      const offsetCm = Math.ceil(10 * offset - 1e-9) / 10;
      return offsetCm < member.thicknessCm - diameterMm / 20
        ? spacings.map((spacingCm) => ({ face, direction, diameterMm, spacingCm, offsetCm }))
        : [];
    })
    .sort((a, b) => cost(a) - cost(b));
}

const optionsFor = memoisedOn((brief: Brief) => memoised((isInRibs: boolean) => optionsOf(brief, isInRibs)));

function servedBy({ slab, lay, surplus }: Brief, layers: readonly BarLayer[]): (need: Need) => boolean {
  const { member } = slab.context;
  const area = sumOf(layers, areaPerMetre);
  const atMost = (area * yieldStrength[member.steel] * member.thicknessCm) / 1000;
  const spacingCm = 1 / sumOf(layers, (layer) => 1 / layer.spacingCm);
  const strips: Strip[] = [];
  // Cracks widen with the moment, so one that is less than a moment that passed needs no calculation.
  const passed = [0, 0];
  return (need) => {
    if (area < surplus * need.area || atMost < surplus * need.moment || spacingCm > need.spacingCm + 1e-9)
      return false;
    const part = Number(need.isRibbed);
    const strip = (strips[part] ??= slab.strips(lay.face, need.isRibbed, layers));
    if (!need.ultimate.every(({ kind, moment }) => resistanceOf(strip, kind) >= surplus * moment))
      return false;
    if (need.frequent <= passed[part]!) return true;
    if (!(crackWidthOf(slab, strip, need.frequent) <= crackLimitOf(slab))) return false;
    passed[part] = need.frequent;
    return true;
  };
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
  return optionsFor(brief)(isInRibs).find((option) => {
    const layers = [...base, option];
    const isInStep =
      isInRibs ||
      base.every(({ spacingCm }) => option.spacingCm % spacingCm === 0 || spacingCm % option.spacingCm === 0);
    return (
      isInStep &&
      all.every(servedBy(brief, layers)) &&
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
  const along = brief.lay.direction === 'x' ? 0 : 1;
  const reaches = needs.map((item) => {
    const { points, upTo, moment } = item;
    if (!upTo) return { item, points, alongM: moment > 0 ? shiftM + lengthM : lengthM };
    // From an edge, the whole bar must be as long as its anchorage.
    const lacking = lengthM - Math.abs(upTo[along] - points[0]![along]);
    return { item, points: [...points, upTo], alongM: Math.max(0.05, lacking) };
  });
  return zonesAround(reaches, brief.lay.direction, context.member.outlineM).map(({ zoneM, items }) => {
    const own = lightest(brief, base, items)!;
    const layer = own.diameterMm <= heaviest.diameterMm ? own : heaviest;
    return areaOf(zoneM) > NEARLY_ALL * areaOf(context.member.outlineM) &&
      base.length === 0 &&
      items.length === needs.length
      ? layer
      : Object.assign({}, layer, { zoneM });
  });
}

function withBase(brief: Brief, needs: readonly Need[], share: number): SlabLayer[] | undefined {
  const limit = share * worstOf(needs, ({ moment }) => moment)!.moment;
  const lesser = needs.map((need) => (need.moment <= limit ? need : withoutMoments(need)));
  const mesh = lightest(brief, [], lesser);
  if (!mesh) return undefined;
  const isServed = servedBy(brief, [mesh]);
  const rest = needs.filter((need) => !isServed(need));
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

/** Bottom bars for the ribs, and between them more that keep within each solid zone. */
function inSolidZones(brief: Brief, needs: readonly Need[]): SlabLayer[] | undefined {
  const { solidZonesM = [] } = brief.slab.context.member.ribs ?? {};
  if (brief.lay.face === 'top' || solidZonesM.length === 0) return undefined;
  const inRibs = needs.filter(({ isRibbed }) => isRibbed);
  const base = inRibs.length > 0 ? withBase(brief, inRibs, 1) : [];
  if (!base) return undefined;
  const isServed = servedBy(brief, base);
  const rest = needs.filter((need) => base.length === 0 || !isServed(need));
  const extras = solidZonesM.flatMap((zoneM) => {
    const own = rest.filter(({ points }) => points.some((point) => encloses(zoneM, point)));
    if (own.length === 0) return [];
    const layer = lightest(brief, base, own);
    return [layer && { ...layer, zoneM }];
  });
  return extras.every((layer) => layer !== undefined) ? [...base, ...extras] : undefined;
}

/** One mesh over the whole slab, but for the bottom of solid zones among ribs. */
export function plainLayers(brief: Brief, needs: readonly Need[]): SlabLayer[] | undefined {
  return needs.length === 0 ? [] : (inSolidZones(brief, needs) ?? withBase(brief, needs, 1));
}

/** The lightest of a mesh with extra bars at the peaks, and on top also of zones alone. */
export function leanLayers(brief: Brief, needs: readonly Need[]): SlabLayer[] | undefined {
  if (needs.length === 0) return [];
  const { slab, lay } = brief;
  if (lay.face === 'bottom' && (mayNotCurtail(slab) || !slab.directions.includes(lay.direction)))
    return plainLayers(brief, needs);
  const { member } = slab.context;
  const options = [
    ...BASE_SHARES.map((share) => withBase(brief, needs, share)),
    lay.face === 'top' && !needs.some(({ isSpread }) => isSpread) ? zoned(brief, [], needs) : undefined,
  ];
  const cost = (layers: SlabLayer[]): number =>
    sumOf(layers, (layer) => volumeOf(member, layer)) * (1 + ZONE_PENALTY * layers.length);
  return worstOf(
    options.filter((layers) => layers !== undefined),
    (layers) => -cost(layers),
  );
}
