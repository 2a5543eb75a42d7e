import { areaOf, type Region } from '../../plate/geometry.ts';
import type { PlateLoad } from '../../plate/loads.ts';
import type { Point } from '../../section/geometry/plane.ts';
import type { Ribs, SlabLoad, SlabMember } from './fields.ts';

/** What a slab's weight and loads depend on. */
export type LoadedSlab = Pick<SlabMember, 'thicknessCm' | 'ribs' | 'joists' | 'loads' | 'selfWeightCase'>;

export const UNIT_WEIGHT_KN_PER_M3 = 25;
export const POINT_SIZE_CM = 10;

export function regionOf({ outlineM, openingsM = [] }: Pick<SlabMember, 'outlineM' | 'openingsM'>): Region {
  return { outline: outlineM, openings: openingsM };
}

export function netAreaOf({ outline, openings }: Region): number {
  return openings.reduce((area, opening) => area - areaOf(opening), areaOf(outline));
}

/** The thickness of concrete that the moulds leave out, spread over the plan. */
function voidCm(thicknessCm: number, { direction = 'both', widthCm, spacingCm, toppingCm }: Ribs): number {
  return (thicknessCm - toppingCm) * (1 - widthCm / spacingCm) ** (direction === 'both' ? 2 : 1);
}

/** The member must be resolved: only then does `selfWeightCase` say whether it carries its weight. */
export function ownWeightOf({
  thicknessCm,
  ribs,
  joists,
  selfWeightCase: loadCase,
}: LoadedSlab): PlateLoad[] {
  if (loadCase === undefined) return [];
  if (joists) return [{ loadCase, type: 'area', value: joists.weightKnPerM2 }];
  const weightOf = (cm: number): number => (UNIT_WEIGHT_KN_PER_M3 * cm) / 100;
  const saved = ribs ? weightOf(voidCm(thicknessCm, ribs)) : 0;
  return [
    { loadCase, type: 'area', value: weightOf(thicknessCm) - saved },
    ...(ribs?.solidZonesM ?? []).map((ring): PlateLoad => ({ loadCase, type: 'area', value: saved, ring })),
  ];
}

function plateLoadOf(load: SlabLoad): PlateLoad {
  const { loadCase, value } = load;
  if (load.type === 'uniform') return { loadCase, value, type: 'area', ring: load.zoneM };
  if (load.type === 'point')
    return { loadCase, value, type: 'point', at: load.atM, sizeM: (load.sizeCm ?? POINT_SIZE_CM) / 100 };
  return { loadCase, value, type: 'line', line: [load.startM, load.endM] };
}

/** With its self-weight. */
export function slabLoads(slab: LoadedSlab): PlateLoad[] {
  return [...ownWeightOf(slab), ...slab.loads.map(plateLoadOf)];
}

export const hasWalls = ({ loads }: LoadedSlab): boolean => loads.some(({ type }) => type === 'wall');

export const pointLoadsOf = ({ loads }: Pick<LoadedSlab, 'loads'>): Point[] =>
  loads.flatMap((load) => (load.type === 'point' ? [load.atM] : []));

/** Where the mesh should have nodes: under concentrated loads. */
export function hintsOf({ loads }: LoadedSlab): Point[] {
  return loads.flatMap((load): Point[] => {
    if (load.type === 'uniform') return [];
    return load.type === 'point' ? [load.atM] : [load.startM, load.endM];
  });
}
