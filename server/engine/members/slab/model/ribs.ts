import { worstOf } from '../../../core/select.ts';
import { dot, reachTo } from '../../../plate/geometry.ts';
import { edgesOf, type Point, type Ring } from '../../../section/geometry/plane.ts';
import type { AnalysedSlab } from './analysed.ts';
import { endsAlong, isSupported } from './layout.ts';
import { headingOf } from './sites.ts';

/** What a rib runs into, and how many of its two rigid movements that stops. */
interface End {
  reach: number;
  restraints: number;
}

/** Whether the one-way rib through a point stands by itself: between two supports, or clamped at one. */
export function isRibHeld({ context, field, directions, overhang }: AnalysedSlab, at: Point): boolean {
  const { ribs, openingsM = [] } = context.member;
  const heading = headingOf[directions[0]!];
  const cutsRibs = (opening: Ring): boolean => {
    const across = opening.map((point) => dot(point, [heading[1], heading[0]]));
    return 100 * (Math.max(...across) - Math.min(...across)) > ribs!.spacingCm - ribs!.widthCm + 1e-6;
  };
  const met = (rings: readonly Ring[], restraints: number): End[] =>
    rings.flatMap(edgesOf).flatMap((edge) => {
      const reach = reachTo(at, heading, edge);
      return reach === null ? [] : { reach, restraints };
    });
  const ends: End[] = [
    ...endsAlong(field, at, heading).map(({ border, reach }) => {
      const isClamped =
        border.support === 'fixed' || border.isContinuous || (border.support === 'beam' && overhang.isWhole);
      return { reach, restraints: isClamped ? 2 : Number(isSupported(border)) };
    }),
    ...met(ribs!.solidZonesM ?? [], 2),
    ...met(openingsM.filter(cutsRibs), 0),
  ];
  const nearest = (side: number): number =>
    worstOf(
      ends.filter(({ reach }) => side * reach > 0),
      ({ reach }) => -side * reach,
    )?.restraints ?? 0;
  return nearest(1) + nearest(-1) >= 2;
}
