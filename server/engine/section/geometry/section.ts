import { barAreaCm2 } from '../../code/materials/steel.ts';
import { memoisedOn } from '../../core/select.ts';
import type { Bar } from '../fields.ts';
import { depthInsideCm, type Outline } from './outline.ts';

/** `areaCm2` stands in for the diameter's area, as when one point is a whole layer. */
export type PlacedBar = Bar & { areaCm2?: number };

/** A tendon as the solver takes it: in m and MPa about the gross centroid, with tension positive. */
export interface StressedTendon {
  x: number;
  y: number;
  area: number;
  /** Its strain when the concrete beside it has none. An unbonded tendon keeps it, whatever the section does. */
  prestrain: number;
  isBonded: boolean;
  law: { modulus: number; yieldStress: number; hardeningModulus: number };
}

/** Concrete and bars, without materials. The arrays are for the solver: in m, about the gross centroid. */
export interface Section {
  outline: Outline;
  bars: readonly PlacedBar[];
  deductBars: boolean;
  steelAreaCm2: number;
  /** x and y of each edge's start, then of its end. Empty for a circle. */
  edges: Float64Array;
  /** x, y and area of each bar. */
  steel: Float64Array;
  tendons?: readonly StressedTendon[];
}

export function hasBondedSteel({ steelAreaCm2, tendons = [] }: Section): boolean {
  return steelAreaCm2 > 0 || tendons.some(({ isBonded }) => isBonded);
}

export function areaOfBar(bar: PlacedBar): number {
  return bar.areaCm2 ?? barAreaCm2(bar.diameterMm);
}

const edgeArray = memoisedOn(({ rings, circle, centroidCm }: Outline): Float64Array => {
  const coordinates: number[] = [];
  for (const ring of circle ? [] : rings) {
    ring.forEach((from, i) => {
      for (const [x, y] of [from, ring[(i + 1) % ring.length]!]) {
        coordinates.push((x - centroidCm.x) / 100, (y - centroidCm.y) / 100);
      }
    });
  }
  return new Float64Array(coordinates);
});

export function sectionOf(outline: Outline, bars: readonly PlacedBar[], deductBars = false): Section {
  const steel = new Float64Array(3 * bars.length);
  let steelAreaCm2 = 0;
  bars.forEach((bar, i) => {
    steel[3 * i] = (bar.xCm - outline.centroidCm.x) / 100;
    steel[3 * i + 1] = (bar.yCm - outline.centroidCm.y) / 100;
    steel[3 * i + 2] = areaOfBar(bar) / 1e4;
    steelAreaCm2 += areaOfBar(bar);
  });
  return { outline, bars, deductBars, steelAreaCm2, edges: edgeArray(outline), steel };
}

/** From the bar's surface to the nearest face. */
export function barCoverCm(outline: Outline, { xCm, yCm, diameterMm }: Bar): number {
  return depthInsideCm(outline, xCm, yCm) - diameterMm / 20;
}
