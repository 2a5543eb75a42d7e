import type { Outline } from '../geometry/outline.ts';
import type { Point } from '../geometry/plane.ts';
import type { Forces } from './state.ts';

/** On the gross, uncracked section, in MPa. Compression is positive. */
export function elasticStress(outline: Outline, { n, mx, my }: Forces, point: Point): number {
  const { areaCm2, ixCm4, iyCm4, ixyCm4, centroidCm } = outline;
  const bending =
    (mx * iyCm4 - my * ixyCm4) * (point[1] - centroidCm.y) +
    (my * ixCm4 - mx * ixyCm4) * (point[0] - centroidCm.x);
  return 10 * (n / areaCm2 + (100 * bending) / (ixCm4 * iyCm4 - ixyCm4 ** 2));
}

/** The least of those among some points: negative where one is stretched. */
export function leastElasticStress(outline: Outline, forces: Forces, pointsCm: readonly Point[]): number {
  let least = Infinity;
  for (const point of pointsCm) least = Math.min(least, elasticStress(outline, forces, point));
  return least;
}
