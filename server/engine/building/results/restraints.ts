import { worstOf } from '../../core/select.ts';
import type { ColumnMember } from '../../members/column/fields.ts';
import { distance, type Point } from '../../section/geometry/plane.ts';
import type { Model } from '../geometry/model.ts';
import type { Beam, Column, Joint } from '../geometry/parts.ts';
import { type Axis, axisOf, distanceLeft, pointOn } from '../geometry/polygons.ts';
import { tidy } from '../placed.ts';

export type ColumnGeometry = Required<Pick<ColumnMember, 'lengthM' | 'support' | 'foundation'>> & {
  effectiveLengthM: { mx: number; my: number };
  heldAtTop?: ColumnMember['heldAtTop'];
};

/** A beam holds a column in the directions within 45° of its own. */
const HOLDING_COSINE = 0.7;
const PARALLEL_COSINE = 0.9;

/** Columns this near one line stand in a single row. In m. */
const IN_ROW_M = 0.3;

/** By joint: the line of its floor's columns where they stand in one row, and otherwise null. */
type Ties = ReadonlyMap<Joint, Axis | null>;

/** The joints of floors that join at least two columns. A floor on one column sways with it. */
export function tiedJoints({ floors }: Model): Ties {
  const ties = floors
    .flatMap((floor) => floor.parts)
    .flatMap(({ joints }) => {
      const [first, ...others] = joints.filter(({ below }) => below).map(({ at }) => at);
      const furthest = worstOf(others, (at) => distance(at, first!));
      if (!furthest) return [];
      const line = axisOf(first!, furthest);
      const row = others.every((at) => Math.abs(distanceLeft(line, at)) < IN_ROW_M) ? line : null;
      return joints.map((joint) => [joint, row] as const);
    });
  return new Map(ties);
}

/** The depth of what holds a joint in a direction, or undefined when nothing does. A cantilever holds nothing. */
function holdingDepth(joint: Joint, [x, y]: Point, tied: Ties): number | undefined {
  if (joint.isFoundation) return 0;
  if (!tied.has(joint)) return undefined;
  const cosine = ({ axis: { along } }: Pick<Beam, 'axis'>, [dx, dy]: Point): number =>
    Math.abs(along[0] * dx + along[1] * dy);
  const row = tied.get(joint);
  // A canopy on one row of columns swings across it with them.
  if (row && cosine({ axis: row }, [x, y]) < HOLDING_COSINE) return undefined;
  const spanning = joint.beams.filter(({ contacts }) =>
    contacts.some(
      (other) =>
        other.joint !== joint && (other.joint.below || other.joint.hasSlab || other.joint.beams.length > 1),
    ),
  );
  const inLine = spanning.filter((beam) => cosine(beam, [x, y]) >= HOLDING_COSINE);
  if (inLine.length > 0) return Math.min(...inLine.map(({ section }) => section.height));
  const isBraced = spanning.some((beam) => cosine(beam, spanning[0]!.axis.along) < PARALLEL_COSINE);
  return joint.hasSlab || isBraced ? 0 : undefined;
}

/** ℓe = min(ℓ0 + h, ℓ) between the floors that hold it (15.6), and twice the length when nothing holds its top. */
function lengthAlong(
  column: Column,
  direction: Point,
  depthM: number,
  tied: Ties,
): { lengthM: number; isFree: boolean } {
  const heldBy = (joint: Joint): number | undefined => holdingDepth(joint, direction, tied);
  let { base, top } = column;
  while (heldBy(base) === undefined && base.below) base = base.below.base;
  while (heldBy(top) === undefined && top.above[0]) top = top.above[0].top;
  const [length, floorDepth] = [top.levelM - base.levelM, heldBy(top)];
  const lengthM =
    floorDepth === undefined ? 2 * length : Math.min(length, Math.max(0, length - floorDepth) + depthM);
  return { lengthM: tidy(lengthM), isFree: floorDepth === undefined };
}

export function columnGeometry(column: Column, tied: Ties): ColumnGeometry {
  const { section, base, top, input } = column;
  const axes = { ...column.axis, origin: [0, 0] as const };
  const mx = lengthAlong(column, pointOn(axes, 0, 1), section.height, tied);
  const my = lengthAlong(column, pointOn(axes, 1), section.width, tied);
  // A cantilever's own loads would be counted twice, since the frame's end moments already hold them.
  const isCantilever = (mx.isFree || my.isFree) && input.loads.length === 0;
  return {
    lengthM: tidy(top.levelM - base.levelM),
    support: isCantilever ? 'cantilever' : 'pinned',
    ...(isCantilever && mx.isFree !== my.isFree && { heldAtTop: mx.isFree ? 'my' : 'mx' }),
    effectiveLengthM: { mx: mx.lengthM, my: my.lengthM },
    foundation: base.isFoundation,
  };
}
