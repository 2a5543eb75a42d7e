import { applyRules } from '../../../core/rule.ts';
import { isMet } from '../../../plate/punching/design.ts';
import type { RibStirrups } from '../fields.ts';
import type { SlabModel } from '../model/model.ts';
import { widestStirrups } from '../rules/ribs.ts';
import { shear } from '../rules/shear.ts';

const DIAMETERS_MM = [5, 6.3, 8, 10];
/** A narrower rib has no room for a closed stirrup. */
const TWO_LEGS_CM = 10;

/** The lightest that serve. Undefined where the ribs need none, or none are enough. */
export function stirrupsFor(model: SlabModel): RibStirrups | undefined {
  const { ribs, thicknessCm, layers, steel } = model.slab;
  const serve = (ribStirrups?: RibStirrups): boolean =>
    applyRules([shear], { ...model, slab: { ...model.slab, ribStirrups } }).every(isMet);
  if (!ribs || serve()) return undefined;
  const d = thicknessCm - Math.max(...layers.map(({ offsetCm }) => offsetCm));
  const legs = ribs.widthCm < TWO_LEGS_CM ? 1 : 2;
  return [0, 1]
    .map((strutRatio) => Math.max(2, Math.floor(widestStirrups(d, strutRatio))))
    .flatMap((spacingCm) =>
      DIAMETERS_MM.filter((diameterMm) => diameterMm > 5 || steel === 'CA-60').map((diameterMm) => ({
        diameterMm,
        spacingCm,
        legs,
      })),
    )
    .find(serve);
}
