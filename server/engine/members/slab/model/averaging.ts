import type { SlabField } from '../../../plate/field.ts';
import { centreOf, distanceOutside, dot, squareAround, tangentOf } from '../../../plate/geometry.ts';
import { distance, type Point, type Ring } from '../../../section/geometry/plane.ts';
import { singularCorners } from '../analysis/corners.ts';
import { breadthOf } from '../analysis/lone.ts';
import type { SlabMember } from '../fields.ts';
import { POINT_SIZE_CM } from '../loading.ts';

/** What a slab's plan depends on, besides its mesh. Of its loads, only those at a point count. */
export type SlabShape = Pick<SlabMember, 'outlineM' | 'openingsM' | 'thicknessCm' | 'ribs' | 'loads'>;

/** 1 m, but at most a quarter of the slab's breadth and at least four times its thickness. */
export function averagingWidthM({ thicknessCm, outlineM }: SlabShape): number {
  return Math.max((4 * thicknessCm) / 100, Math.min(1, breadthOf(outlineM) / 4));
}

export interface Averaging {
  widthM: number;
  /** Along the bars. A line through a singular corner has a mean that no mesh settles on, and a band has. */
  depthM: number;
  /** To the nearest singular corner. */
  cornerM: number;
}

/** Whether beams meet a column from two directions. */
function isAmongBeams(footprint: Ring, { borders }: SlabField): boolean {
  const ways = borders
    .filter(
      ({ support, line }) => support === 'beam' && line.some((end) => distanceOutside(end, footprint) < 0.05),
    )
    .map(({ line }) => tangentOf(line));
  return ways.some((way) => Math.abs(dot(way, ways[0]!)) < 0.9);
}

/** What to average over at a point: nothing away from columns, point loads and singular corners. */
export function averagingOf(slab: SlabShape, field: SlabField): (point: Point) => Averaging {
  const width = averagingWidthM(slab);
  const corners = singularCorners(field.borders, slab.openingsM ?? []).filter(
    ({ at }) => !field.columns.some(({ footprint }) => distanceOutside(at, footprint) < width / 4),
  );
  const peaks = [
    ...field.columns.map(({ footprint, punching }) => ({
      ring: footprint,
      sizeM: Math.min(width, breadthOf(footprint)),
      isCorner: !punching || isAmongBeams(footprint, field),
    })),
    ...slab.loads.flatMap((load) => {
      if (load.type !== 'point') return [];
      return {
        ring: squareAround(load.atM, (load.sizeCm ?? POINT_SIZE_CM) / 100),
        sizeM: 0,
        isCorner: false,
      };
    }),
  ].map((peak) => {
    const centre = centreOf(peak.ring);
    return {
      ...peak,
      centre,
      radius: width + Math.max(...peak.ring.map((point) => distance(point, centre))),
    };
  });
  return (point) => {
    const found = { widthM: 0, depthM: 0, cornerM: Infinity };
    for (const { at, isBent } of corners) {
      found.cornerM = Math.min(found.cornerM, distance(point, at));
      if (distance(point, at) >= width - 1e-3) continue;
      found.widthM = width;
      if (isBent) found.depthM = (2 * slab.thicknessCm) / 100;
    }
    for (const { ring, sizeM, centre, radius, isCorner } of peaks) {
      if (distance(point, centre) >= radius || distanceOutside(point, ring) >= width - 1e-3) continue;
      found.widthM = Math.max(found.widthM, width + sizeM);
      // Among beams, the corners of a column are re-entrant corners of the slab.
      if (!isCorner) continue;
      found.cornerM = Math.min(found.cornerM, ...ring.map((corner) => distance(point, corner)));
      found.depthM = (2 * slab.thicknessCm) / 100;
    }
    return found;
  };
}
