import { type Rigidity, solidRigidity } from '../../../plate/element.ts';
import type { Shape } from '../../../section/fields.ts';
import { outlineOf } from '../../../section/geometry/outline.ts';
import { type Edge, edgesOf, encloses, type Point } from '../../../section/geometry/plane.ts';
import type { Ribs, SlabMember } from '../fields.ts';

export type PlateOf = Pick<SlabMember, 'thicknessCm' | 'ribs' | 'neglectTwisting'>;

/** Enough to keep the plate from being a mechanism, and too little to carry load. */
const VESTIGE = 1e-3;

/** The ribs and topping of one metre. */
export function ribbedShape(heightCm: number, { widthCm, spacingCm, toppingCm }: Ribs): Shape {
  return {
    shape: 'tee',
    widthCm: (100 * widthCm) / spacingCm,
    heightCm,
    flangeWidthCm: 100,
    flangeThicknessCm: toppingCm,
  };
}

/** Where the plate changes: ribs are bent most there, so cells must not straddle these. */
export const solidSidesOf = ({ ribs }: PlateOf): Edge[] => ribs?.solidZonesM?.flatMap(edgesOf) ?? [];

export function isRibbedAt({ ribs }: PlateOf, point: Point): boolean {
  return ribs !== undefined && !ribs.solidZonesM?.some((zone) => encloses(zone, point));
}

/** The equivalent plate bends as its ribs do, and twists as its topping: the ribs' torsion is neglected (14.7.7). */
function ribbedRigidity(ecs: number, thicknessCm: number, ribs: Ribs): Rigidity {
  const along = (ecs * outlineOf(ribbedShape(thicknessCm, ribs)).ixCm4) / 1e5;
  const { twist } = solidRigidity(ecs, ribs.toppingCm);
  const { direction = 'both' } = ribs;
  if (direction === 'both') return { x: along, y: along, coupling: 0, twist };
  const across = VESTIGE * along;
  return {
    x: direction === 'x' ? along : across,
    y: direction === 'y' ? along : across,
    coupling: 0,
    twist: across,
  };
}

/** The same object wherever the plate is the same. */
export function rigidityOf(slab: PlateOf, ecs: number): (point: Point) => Rigidity {
  const adjusted = (plate: Rigidity): Rigidity =>
    slab.neglectTwisting ? { ...plate, coupling: 0, twist: Math.min(plate.twist, VESTIGE * plate.x) } : plate;
  const solid = adjusted(solidRigidity(ecs, slab.thicknessCm));
  const ribbed = slab.ribs && adjusted(ribbedRigidity(ecs, slab.thicknessCm, slab.ribs));
  return (point) => (ribbed && isRibbedAt(slab, point) ? ribbed : solid);
}
