import { materialProblems } from '../../code/materials/design-strengths.ts';
import type { Path, Problem } from '../../core/problem.ts';
import { layerProblems } from '../../plate/bars.ts';
import { areaOf, covers, pointsAlong, sharedArea } from '../../plate/geometry.ts';
import { distance, distanceToRings, edgesOf, type Point, type Ring } from '../../section/geometry/plane.ts';
import { polygonProblems } from '../../section/geometry/problems.ts';
import { breadthOf } from './analysis/lone.ts';
import { regionOf } from './loading.ts';
import type { Slab } from './model/analysed.ts';
import { text } from './texts.ts';

const SHORTEST_SIDE_M = 0.02;
const LEAST_BREADTH_M = 0.2;
/** The longest side of a slab's box, which bounds its mesh. */
const LARGEST_M = 300;
/** A wall on a slab's edge is on the slab. */
const EDGE_M = 0.02;

type Key = Parameters<typeof text>[0];
const problemIf = (isWrong: unknown, path: Path, key: Key, params?: Record<string, number>): Problem[] =>
  isWrong ? [{ path, cause: text(key, params) }] : [];

/** A section's tests take cm, and would find any slab or opening under 1 m² to have no area. */
const inCm = (ring: Ring): Ring => ring.map(([x, y]) => [100 * x, 100 * y]);

function ringProblems(ring: Ring, path: Path): Problem[] {
  const short = edgesOf(ring).findIndex((edge) => distance(...edge) < SHORTEST_SIDE_M);
  if (short >= 0) return problemIf(true, [...path, short], 'slab.problem.short-side');
  const isCrossed = polygonProblems(inCm(ring), []).some(({ cause }) => cause.key === 'section.ring-crossed');
  return problemIf(isCrossed || areaOf(ring) < 1e-4, path, 'slab.problem.ring');
}

function shapeProblems({ outlineM, openingsM = [], edges }: Slab): Problem[] {
  const ofRings = [
    ...ringProblems(outlineM, ['outlineM']),
    ...openingsM.flatMap((ring, i) => ringProblems(ring, ['openingsM', i])),
  ];
  if (ofRings.length > 0) return ofRings;
  const isLarge = outlineM.some((point) => distance(point, outlineM[0]!) > LARGEST_M);
  return [
    ...problemIf(isLarge || breadthOf(outlineM) < LEAST_BREADTH_M, ['outlineM'], 'slab.problem.size', {
      least: LEAST_BREADTH_M,
      most: LARGEST_M,
    }),
    ...polygonProblems(inCm(outlineM), openingsM.map(inCm)).flatMap(({ path }) =>
      problemIf(true, ['openingsM', path[1]!], 'slab.problem.opening'),
    ),
    ...problemIf(edges && edges.length !== outlineM.length, ['edges'], 'slab.problem.edges', {
      sides: outlineM.length,
    }),
  ];
}

function placeProblems(slab: Slab): Problem[] {
  const region = regionOf(slab);
  const rings = [region.outline, ...region.openings];
  const isOff = (point: Point): boolean => !covers(region, point) && distanceToRings(point, rings) > EDGE_M;
  const zoneProblems = (zone: Ring | undefined, path: Path): Problem[] => {
    const own = zone ? ringProblems(zone, path) : [];
    return own.length > 0
      ? own
      : problemIf(zone && sharedArea(zone, region.outline) < 1e-6, path, 'slab.problem.zone');
  };
  const solidZones = slab.ribs?.solidZonesM ?? [];
  return [
    ...slab.loads.flatMap((load, i) => {
      if (load.type === 'uniform') return zoneProblems(load.zoneM, ['loads', i, 'zoneM']);
      if (load.type === 'point')
        return problemIf(isOff(load.atM), ['loads', i, 'atM'], 'slab.problem.load-off');
      const line = [load.startM, load.endM] as const;
      if (distance(...line) < SHORTEST_SIDE_M)
        return problemIf(true, ['loads', i, 'endM'], 'slab.problem.no-length');
      return problemIf(
        line.some(isOff) || pointsAlong(line, 0.1).some(isOff),
        ['loads', i],
        'slab.problem.load-off',
      );
    }),
    ...slab.layers.flatMap(({ zoneM }, i) => zoneProblems(zoneM, ['layers', i, 'zoneM'])),
    ...solidZones.flatMap((zone, i) => zoneProblems(zone, ['ribs', 'solidZonesM', i])),
  ];
}

function ribProblems({ ribs, ribStirrups, joists, thicknessCm }: Slab): Problem[] {
  if (!ribs) return problemIf(ribStirrups, ['ribStirrups'], 'slab.problem.no-ribs');
  return [
    ...problemIf(joists, ['joists'], 'slab.problem.ribs-and-joists'),
    ...problemIf(ribs.widthCm >= ribs.spacingCm, ['ribs', 'widthCm'], 'slab.problem.rib-width'),
    ...problemIf(ribs.toppingCm >= thicknessCm, ['ribs', 'toppingCm'], 'slab.problem.topping'),
  ];
}

export function slabProblems(slab: Slab): Problem[] {
  const ofShape = shapeProblems(slab);
  const heads = (slab.columnHeads ?? []).map(({ column }) => column);
  return [
    ...materialProblems(slab),
    ...(ofShape.length > 0 ? ofShape : placeProblems(slab)),
    ...ribProblems(slab),
    ...layerProblems(slab),
    ...problemIf(slab.edges && heads.length > 0, ['columnHeads'], 'slab.problem.lone-columns'),
    ...heads.flatMap((name, i) =>
      problemIf(heads.indexOf(name) < i, ['columnHeads', i, 'column'], 'slab.problem.column-twice'),
    ),
  ];
}
