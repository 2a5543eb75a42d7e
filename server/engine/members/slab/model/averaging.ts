import type { SlabField } from '../../../plate/field.ts';
import { centreOf, distanceOutside, dot, squareAround, tangentOf } from '../../../plate/geometry.ts';
import { JOIN_M } from '../../../plate/mesh/mesh.ts';
import { distance, type Edge, type Point, type Ring } from '../../../section/geometry/plane.ts';
import { singularCorners, solidCornersOf } from '../analysis/corners.ts';
import { breadthOf } from '../analysis/lone.ts';
import type { SlabMember } from '../fields.ts';
import { POINT_SIZE_CM, regionOf } from '../loading.ts';

/** What a slab's plan depends on, besides its mesh. Of its loads, only those at a point count. */
export type SlabShape = Pick<SlabMember, 'outlineM' | 'openingsM' | 'thicknessCm' | 'ribs' | 'loads'>;

/** 1 m, but at most a quarter of the slab's breadth and at least four times its thickness. */
export function averagingWidthM({ thicknessCm, outlineM }: SlabShape): number {
  return Math.max((4 * thicknessCm) / 100, Math.min(1, breadthOf(outlineM) / 4));
}

export interface Averaging {
  widthM: number;
  /** Of that width, for moments. It fades away from a peak, or the largest moment would lie just where averaging stops. */
  share: number;
  /** In a corner of the slab the width slides inward, or it would be cut down to the little that no mesh gets right. */
  slides: boolean;
  /** The side of a square that a node's moments are first eased over. No mesh settles on a line through a singular point. */
  easedM: number;
  /** A free side ends here, as at the root of a narrow slab, whose moment has nowhere else to go. */
  keepsSlope: boolean;
  /** To the nearest singular corner. */
  cornerM: number;
}

/** A point, a load or a column, at which a thin plate's moments have no bound. */
interface Peak {
  ring: Ring;
  /** It adds to the width. */
  sizeM: number;
  /** Beside it a thin plate's shears mean nothing. */
  isCorner: boolean;
  slides: boolean;
  /** All over a corner, and else at the corners of its ring. */
  easedM: number;
  keepsSlope?: boolean;
  /** It gets no width: each rib beside a solid zone carries its own moment. */
  isOnlyEased?: boolean;
}

/**
 * From the middle of a peak, in widths: where the width starts to fade, and where it is gone. One that faded while it
 * still covered the peak would give a sharp ridge of larger means, between the nodes.
 */
const FADING = { from: 0.5, to: 1.35 };
const LEAST_SHARE = 0.05;
/** In thicknesses. The cells at a flat slab's column are smaller, and its moments matter more. */
const EASED = { corner: 2.5, head: 1.25 };
/** What the side of that square loses for each metre from the peak. */
const EASING_SLOPE = 0.5;

/** Whether beams meet a column from two directions. */
function isAmongBeams(footprint: Ring, { borders }: SlabField): boolean {
  const ways = borders
    .filter(
      ({ support, line }) => support === 'beam' && line.some((end) => distanceOutside(end, footprint) < 0.05),
    )
    .map(({ line }) => tangentOf(line));
  return ways.some((way) => Math.abs(dot(way, ways[0]!)) < 0.9);
}

/** Where one beam carries another, and the twist of both turns sharply. */
function junctionsOf({ borders, columns }: SlabField, reachM: number): Point[] {
  const beams = borders.filter(({ support }) => support === 'beam').map(({ line }) => line);
  return beams.flatMap(([start, end]) => {
    const isTurning = (next: Edge): boolean =>
      distance(end, next[0]) < JOIN_M && dot(tangentOf([start, end]), tangentOf(next)) < 0.9;
    return beams.some(isTurning) && columns.every(({ footprint }) => distanceOutside(end, footprint) > reachM)
      ? [end]
      : [];
  });
}

function peaksOf(slab: SlabShape, field: SlabField, width: number): Peak[] {
  const thickness = slab.thicknessCm / 100;
  const freeEnds = field.borders.flatMap(({ support, line }) => (support === 'free' ? line : []));
  return [
    ...singularCorners(field.borders, slab.openingsM ?? []).flatMap(({ at, isBent }) => {
      const toColumn = Math.min(...field.columns.map(({ footprint }) => distanceOutside(at, footprint)));
      if (toColumn < (isBent ? JOIN_M : width / 4)) return [];
      const easedM = isBent ? EASED.corner * thickness : 0;
      const keepsSlope = freeEnds.some((end) => distance(end, at) < width / 2);
      const slides = isBent && toColumn >= width / 4;
      return { ring: [at], sizeM: 0, isCorner: true, slides, easedM, keepsSlope };
    }),
    ...junctionsOf(field, width / 2).map((at) => ({
      ring: [at],
      sizeM: 0,
      isCorner: false,
      slides: true,
      easedM: EASED.head * thickness,
    })),
    ...field.columns.map(({ footprint, punching }) => {
      // Among beams, the corners of a column are re-entrant corners of the slab.
      const isCorner = !punching || isAmongBeams(footprint, field);
      const easedM = EASED[isCorner ? 'corner' : 'head'] * thickness;
      return {
        ring: footprint,
        sizeM: Math.min(width, breadthOf(footprint)),
        isCorner,
        slides: isCorner,
        easedM,
      };
    }),
    ...solidCornersOf(regionOf(slab), slab.ribs).map((at) => ({
      ring: [at],
      sizeM: 0,
      isCorner: false,
      slides: false,
      easedM: EASED.corner * thickness,
      keepsSlope: true,
      isOnlyEased: true,
    })),
    ...slab.loads.flatMap((load) => {
      if (load.type !== 'point') return [];
      const ring = squareAround(load.atM, (load.sizeCm ?? POINT_SIZE_CM) / 100);
      return { ring, sizeM: 0, isCorner: false, slides: false, easedM: 0 };
    }),
  ];
}

/** What to average over at a point: nothing away from columns, point loads and singular corners. */
export function averagingOf(slab: SlabShape, field: SlabField): (point: Point) => Averaging {
  const width = averagingWidthM(slab);
  const peaks = peaksOf(slab, field, width).map((peak) => {
    const centre = centreOf(peak.ring);
    const radius =
      FADING.to * (width + peak.sizeM) + Math.max(...peak.ring.map((point) => distance(point, centre)));
    return { ...peak, centre, radius };
  });
  return (point) => {
    const found = { widthM: 0, share: 0, slides: false, easedM: 0, keepsSlope: false, cornerM: Infinity };
    for (const {
      ring,
      sizeM,
      centre,
      radius,
      isCorner,
      slides,
      easedM,
      keepsSlope = false,
      isOnlyEased,
    } of peaks) {
      if (distance(point, centre) >= radius) continue;
      const toCorner = Math.min(...ring.map((corner) => distance(point, corner)));
      const gap = ring.length > 1 ? distanceOutside(point, ring) : toCorner;
      const faded = ((gap + sizeM / 2) / (width + sizeM) - FADING.from) / (FADING.to - FADING.from);
      const share = Math.cos((Math.PI / 2) * Math.min(1, Math.max(0, faded))) ** 2;
      if (share < LEAST_SHARE) continue;
      found.keepsSlope ||= keepsSlope;
      found.easedM = Math.max(found.easedM, easedM - EASING_SLOPE * (isCorner ? gap : toCorner));
      if (isOnlyEased) continue;
      found.widthM = Math.max(found.widthM, width + sizeM);
      found.share = Math.max(found.share, share);
      found.slides ||= slides;
      if (isCorner) found.cornerM = Math.min(found.cornerM, toCorner);
    }
    return found;
  };
}
