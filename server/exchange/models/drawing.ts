import { outlineOf } from '../../engine/geometry.ts';
import { type ProjectBasis, type Storey, withLibraryValues } from '../../engine/inputs.ts';
import type { Account, Polyline } from './account.ts';
import type { ModelMember } from './model.ts';
import { footprintOf, widthOf } from './plan-geometry.ts';
import type { Change, Revised } from './revise.ts';

/** A member as the preview draws it. */
export interface DrawnMember {
  name: string;
  kind: string;
  storey: string;
  change: Change;
  /** x, y, x, y… in plan. */
  outlineM: number[];
  /** Its section's width and height, or a slab's thickness. */
  sizeCm: number[];
  /** The places in the account of what was changed or assumed in it. */
  entries: number[];
}

/** Something that was left out. */
export interface Sketch {
  name: string;
  /** The one whose plan shows it. */
  storey: string;
  /** Its place in the account. */
  entry: number;
  /** x, y, level, x, y, level… */
  lineM: number[];
}

const MOST_DRAWN_CORNERS = 24;
/** What stands this little above a floor is drawn on its plan. */
const ON_FLOOR_M = 0.6;
/** No member can stand further out. */
const FURTHEST_M = 10_000;

const toCentimetres = (metres: number): number => Math.round(metres * 100) / 100 + 0;

export function drawingOf(revised: readonly Revised[], basis: ProjectBasis, account: Account): DrawnMember[] {
  const traces = [...account.traces().entries()].filter(([, { names }]) => names.size > 0);
  return revised.flatMap(({ member, change, aliases = [] }) => {
    if (member.kind !== 'slab' && !('place' in member && member.place)) return [];
    const solid = withLibraryValues(basis, member) as unknown as ModelMember;
    const ring = footprintOf(solid);
    const sizeCm =
      solid.kind === 'slab' ? [solid.thicknessCm] : [100 * widthOf(solid), outlineOf(solid.section).heightCm];
    const step = member.kind === 'column' ? Math.ceil(ring.length / MOST_DRAWN_CORNERS) : 1;
    return {
      name: member.name,
      kind: member.kind,
      storey: member.storey ?? '',
      change,
      outlineM: ring.filter((_, index) => index % step === 0).flatMap((point) => point.map(toCentimetres)),
      sizeCm: sizeCm.map(Math.round),
      entries: traces.flatMap(([index, { names }]) => (aliases.some((each) => names.has(each)) ? index : [])),
    };
  });
}

export function sketchesOf(account: Account, storeys: readonly Storey[]): Sketch[] {
  const storeyOf = (line: Polyline): string => {
    const topM = Math.max(...line.map(([, , levelM]) => levelM));
    return (storeys.find(({ levelM }) => topM <= levelM + ON_FLOOR_M) ?? storeys.at(-1))?.name ?? '';
  };
  return account.traces().flatMap(({ sketches }, entry) =>
    sketches.flatMap(({ name, draw }) => {
      const line = draw();
      const lineM = line.flat().map(toCentimetres);
      const isSound = line.length > 1 && lineM.every((each) => Math.abs(each) < FURTHEST_M);
      return isSound ? { name, storey: storeyOf(line), entry, lineM } : [];
    }),
  );
}
