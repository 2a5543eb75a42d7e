import type { CombinationKind } from '../../../actions/fields.ts';
import { fcdOf, fctdOf, fydOf } from '../../../code/materials/design-strengths.ts';
import { barAreaCm2, yieldStrength } from '../../../code/materials/steel.ts';
import {
  largestStirrupSpacing,
  minimumStirrups,
  shearWithStirrups,
  stirrupStressLimit,
  type Web,
  webShares,
} from '../../../code/shear.ts';
import { largestRibStirrupSpacing, leastThicknessCm } from '../../../code/slabs.ts';
import { type Check, type CheckHeading, compared } from '../../../core/check.ts';
import { formula, type Step } from '../../../core/formula.ts';
import type { RibStirrups } from '../fields.ts';
import type { Slab } from '../model/analysed.ts';
import type { SlabModel } from '../model/model.ts';
import { text } from '../texts.ts';
import { given, type SlabRule } from './rule.ts';

const ribsHeading: CheckHeading = { id: 'slab.ribs', category: 'detailing', clause: '13.2.4.2', unit: 'cm' };
const stirrupsHeading: CheckHeading = { ...ribsHeading, id: 'slab.rib-stirrups', clause: '18.3.3.2' };

/** Over ribs further apart, the topping is a solid slab on beams. */
const GRID_OF_BEAMS_CM = 110;

const leastTopping = formula({
  label: text('slab.step.least-topping'),
  symbol: 'h_{f,min}',
  unit: 'cm',
  clause: ribsHeading.clause,
  expression: 'max((s - bw) / 15, 4)',
  inputs: { s: 's', bw: 'b_w' },
});

export const ribSizes: SlabRule = {
  heading: ribsHeading,
  verify: ({ slab: { ribs, use = 'floor' } }) => {
    if (!ribs) return [];
    const [toppingSteps, steps]: [Step[], Step[]] = [[], []];
    const usual = leastTopping({ s: ribs.spacingCm, bw: ribs.widthCm }, toppingSteps);
    const topping =
      ribs.spacingCm > GRID_OF_BEAMS_CM
        ? given(
            'slab.step.least-topping',
            'h_{f,min}',
            'cm',
            Math.max(usual, leastThicknessCm[use]),
            toppingSteps,
          )
        : usual;
    const width = given('slab.step.least-rib', 'b_{w,min}', 'cm', 5, steps);
    return [
      compared(ribsHeading, {
        demand: topping,
        capacity: ribs.toppingCm,
        place: text('slab.place.topping'),
        steps: toppingSteps,
      }),
      compared(ribsHeading, { demand: width, capacity: ribs.widthCm, place: text('slab.place.rib'), steps }),
    ];
  },
};

/** Ribs further apart are verified as beams, which need stirrups (13.2.4.2). */
export function areRibsBeams({ ribs }: Slab): boolean {
  return ribs !== undefined && ribs.spacingCm > (ribs.widthCm > 12 ? 90 : 65);
}

/** Of one rib, in cm² for each metre along it. */
const areaOf = ({ diameterMm, spacingCm, legs = 2 }: RibStirrups): number =>
  (100 * legs * barAreaCm2(diameterMm)) / spacingCm;

/** VRd3, and VRd2 which caps it, of the ribs in one metre, by Model I. The slab must have `ribStirrups`. */
export function ribShear(
  { slab, context: { edition } }: SlabModel,
  kind: CombinationKind,
  d: number,
  steps?: Step[],
): Record<'strut' | 'tie', number> {
  const { concrete, ribs, ribStirrups, thicknessCm } = slab;
  const count = 100 / ribs!.spacingCm;
  const web: Web = {
    bw: count * ribs!.widthCm,
    d,
    fck: concrete.fck,
    fcd: fcdOf(concrete, edition, kind, steps),
    fctd: fctdOf(concrete, edition, kind),
    fywd: Math.min(fydOf(slab, kind), stirrupStressLimit(true, thicknessCm)),
    model: 'I',
    theta: 45,
  };
  const { vrd2, vc } = webShares(web, 0, false, steps);
  const asw = given('slab.step.stirrups', 'A_{sw}/s', 'cm²/m', count * areaOf(ribStirrups!), steps);
  return { strut: vrd2, tie: shearWithStirrups(web, vc, asw, steps) };
}

/** In cm. `strutRatio` is VSd / VRd2. */
export function widestStirrups(d: number, strutRatio: number, steps?: Step[]): number {
  return largestRibStirrupSpacing({ asBeam: largestStirrupSpacing(d, strutRatio, steps) }, steps);
}

export function stirrupChecks({ slab, concrete }: SlabModel, d: number, strutRatio: number): Check[] {
  const { ribs, ribStirrups } = slab;
  if (!ribs || !ribStirrups) return [];
  const [areaSteps, spacingSteps]: [Step[], Step[]] = [[], []];
  const fywk = Math.min(500, yieldStrength[slab.steel]);
  return [
    compared(
      { ...stirrupsHeading, clause: '17.4.1.1.1', unit: 'cm²/m' },
      {
        demand: minimumStirrups({ fctm: concrete.fctm, fywk, bw: ribs.widthCm }, areaSteps),
        capacity: given('slab.step.stirrups', 'A_{sw}/s', 'cm²/m', areaOf(ribStirrups), areaSteps),
        steps: areaSteps,
      },
    ),
    compared(stirrupsHeading, {
      demand: ribStirrups.spacingCm,
      capacity: widestStirrups(d, strutRatio, spacingSteps),
      steps: spacingSteps,
    }),
  ];
}
