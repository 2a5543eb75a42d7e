import type { Diagrams, Ordinate } from './moments';
import { distanceAlong, type Stroke, type Vector } from './plane';
import type { Shape } from './shapes';

/** Points along a bar of the frame, and how far each moves. */
export interface DeformedBar {
  member: string;
  pointsM: readonly Vector[];
  displacementsMm: readonly Vector[];
}

export interface Deformation {
  bars: readonly DeformedBar[];
  magnification: number;
  largestMm: number;
}

/** The largest displacement is drawn as about this share of the building's size, and the largest sag no longer than this. */
const DRAWN = { share: 0.09, sagM: 1 };

function roundDown(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 2].find((step) => step * power <= value) ?? 1);
}

function largest(bars: readonly DeformedBar[], sizeOf: (move: Vector) => number): number {
  let most = 0;
  for (const { displacementsMm } of bars)
    for (const move of displacementsMm) most = Math.max(most, sizeOf(move));
  return most;
}

const sagOf = ([, , z]: Vector): number => Math.abs(z);

/** Magnified by a round number. */
export function deformationOf(bars: readonly DeformedBar[], sizeM: number): Deformation {
  const largestMm = largest(bars, ([x, y, z]) => Math.hypot(x, y, z));
  const times = 1000 * Math.min((DRAWN.share * sizeM) / largestMm, DRAWN.sagM / largest(bars, sagOf));
  return { bars, largestMm, magnification: largestMm > 0 ? Math.max(1, roundDown(times)) : 1 };
}

export function deformedStrokes({ bars, magnification }: Deformation, shapes: readonly Shape[]): Stroke[] {
  const names = new Set(shapes.map(({ name }) => name));
  const factor = magnification / 1000;
  return bars
    .filter(({ member }) => names.has(member))
    .flatMap(({ member, pointsM, displacementsMm }) => {
      const moved = pointsM.map(([x, y, z], index): Vector => {
        const [dx, dy, dz] = displacementsMm[index]!;
        return [x + factor * dx, y + factor * dy, z + factor * dz];
      });
      return moved.slice(1).map((to, index) => ({ member, from: moved[index]!, to }));
    });
}

/** How far these beams go down, in mm, which cannot be seen from above. Undefined if they sway more than that. */
export function sagsOf({ bars }: Deformation, shapes: readonly Shape[]): Diagrams | undefined {
  const axes = new Map(shapes.flatMap(({ name, axis }) => (axis ? [[name, axis] as const] : [])));
  const own = bars.filter(({ member }) => axes.has(member));
  if (largest(own, sagOf) <= largest(own, ([x, y]) => Math.hypot(x, y))) return undefined;
  const sags = new Map<string, Ordinate[]>();
  for (const { member, pointsM, displacementsMm } of own) {
    const ordinates = pointsM.map(([x, y], index) => ({
      atM: distanceAlong(axes.get(member)!, [x, y]),
      value: -displacementsMm[index]![2],
    }));
    sags.set(member, [...(sags.get(member) ?? []), ...ordinates]);
  }
  return sags;
}
