import type { Bar } from '../../../section/fields.ts';
import type { Geometry } from '../geometry.ts';
import { centreOf, nearestOn } from '../rules/detailing/sides.ts';
import type { Candidate } from './candidates.ts';

/** How far a bar moves sideways when it is cranked at 1 in 4 through a floor's beams. */
export const CRANK_CM = 12;

const gapOf = (a: Bar, b: Bar): number => Math.sqrt((a.xCm - b.xCm) ** 2 + (a.yCm - b.yCm) ** 2);

const canLap = (upper: Bar, lower: Bar): boolean =>
  lower.diameterMm >= upper.diameterMm && gapOf(upper, lower) <= CRANK_CM;

/** How many bars of the lift above have no bar of their own below, as thick and within a crank's reach. */
export function starterBars(above: readonly Bar[], below: readonly Bar[]): number {
  const pairs: { upper: Bar; lower: Bar; gap: number }[] = [];
  for (const upper of above)
    for (const lower of below)
      if (canLap(upper, lower)) pairs.push({ upper, lower, gap: gapOf(upper, lower) });
  const [lapped, taken] = [new Set<Bar>(), new Set<Bar>()];
  for (const { upper, lower } of pairs.sort((a, b) => a.gap - b.gap)) {
    if (lapped.has(upper) || taken.has(lower)) continue;
    lapped.add(upper);
    taken.add(lower);
  }
  return above.length - lapped.size;
}

/**
 * Whether a candidate has no fewer and no thinner bars than the lift above, and one under each of its bars that stands
 * near a face. Where the section steps in by more, the bars above need starters whatever is below.
 */
export function continuing({ sides }: Geometry, above: readonly Bar[]): (candidate: Candidate) => boolean {
  const thickest = Math.max(...above.map(({ diameterMm }) => diameterMm));
  const nearFaces = above.filter((bar) => nearestOn(sides, centreOf(bar)).distance <= CRANK_CM);
  return (candidate) => {
    if (above.length === 0) return true;
    if (candidate.diameterMm < thickest || candidate.count < above.length) return false;
    const bars = candidate.bars();
    return (
      nearFaces.every((upper) => bars.some((lower) => canLap(upper, lower))) &&
      starterBars(nearFaces, bars) === 0
    );
  };
}
