import { faultAt } from '../input.ts';
import { type Floor, isBeam, type Slab, type Survey } from './parts.ts';
import { distanceToCells } from './polygons.ts';
import { restsOnOneLine } from './slabs.ts';

/** Joists are no plate, and a canopy's plate is apart from the frame. */
const canCarry = (slab: Slab): boolean =>
  !slab.input.joists && !(slab.bearings.every(({ on }) => isBeam(on)) && restsOnOneLine(slab));

/** Stands on the plate the columns that have nothing else under them. Most are slips, so each is named until it is accepted. */
export function plantColumns(floors: readonly Floor[], { gaps }: Survey): void {
  floors.slice(1).forEach(({ columns }, below) => {
    for (const column of columns) {
      const { base, input } = column;
      if (base.isFoundation || base.below || base.beams.length > 0) continue;
      const slab = floors[below]!.slabs.find((each) => distanceToCells(base.at, each.cells) < 1e-6);
      if (!slab || !canCarry(slab)) continue;
      (slab.planted ??= []).push(column);
      slab.joints.push(base);
      base.hasSlab = true;
      gaps.push(faultAt('building.gap.on-slab', input, base.at, { other: slab.input.name }));
    }
  });
}

/** The slabs that carry columns. */
export const transferSlabs = (floors: readonly Floor[]): Slab[] =>
  floors.flatMap(({ slabs }) => slabs.filter(({ planted }) => planted));
