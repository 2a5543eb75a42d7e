import { fctdOf } from '../../../code/materials/design-strengths.ts';
import { slabShear } from '../../../code/shear.ts';
import { type CheckHeading, compared, notChecked } from '../../../core/check.ts';
import type { Step } from '../../../core/formula.ts';
import { severity, worstOf } from '../../../core/select.ts';
import { directions, faces } from '../../../plate/fields.ts';
import { placeAt } from '../model/analysed.ts';
import { isRibHeld } from '../model/ribs.ts';
import { cellShears } from '../model/shears.ts';
import { text } from '../texts.ts';
import { given, quietRule } from './rule.ts';
import { meshResistance, topping, toppingStrips } from './topping.ts';

const { heading } = topping;

/**
 * Across one-way ribs the plate's moments only follow the ribs' deflection, and the topping may shed them. But a rib that
 * nothing holds hangs on the topping, which must then carry them.
 */
export const hangingRibs = quietRule(heading, (model) => {
  const direction = directions.find((each) => !model.directions.includes(each));
  if (!direction) return [];
  const strips = toppingStrips(model.context);
  const { plainMoment } = strips('top', false, []);
  const hanging = model.nodeSites(direction).filter(({ at, isRibbed }) => isRibbed && !isRibHeld(model, at));
  const sections = model.ultimate.flatMap(({ kind, envelope }) =>
    faces.flatMap((face) => {
      const lay = { face, direction };
      const moments = envelope.atSites.design(lay);
      const site = worstOf(hanging, ({ index }) => moments[index]!);
      const capacity = Math.max(plainMoment, meshResistance(model, strips, lay, kind));
      return site ? { site, moment: moments[site.index]!, capacity, lay, envelope } : [];
    }),
  );
  const worst = worstOf(sections, ({ moment, capacity }) => severity(moment, capacity));
  if (!worst) return [];
  const { site, moment, lay, envelope } = worst;
  const steps: Step[] = [];
  const check = compared(heading, {
    demand: given('slab.step.wood-armer', 'm^*', 'kN·m/m', moment, steps),
    capacity: given('slab.step.resistance', 'm_{Rd}', 'kN·m/m', worst.capacity, steps),
    combination: envelope.combinations[envelope.of(lay).governing[site.node]!]!.name,
    place: placeAt(site.at),
    steps,
  });
  // Trimming ribs are often drawn and not described.
  return check.status === 'fail'
    ? notChecked(heading, text('slab.note.hanging-ribs', { moment }), check)
    : check;
});

const shearHeading: CheckHeading = { ...heading, clause: '19.4.1', unit: 'kN/m' };

/** So must it carry their shear, right up to a support's face: its d is taken as half its thickness, with no bars. */
export const hangingShear = quietRule(shearHeading, (model) => {
  const across = directions.findIndex((each) => !model.directions.includes(each));
  if (across < 0) return [];
  const { concrete, ribs } = model.slab;
  const d = ribs!.toppingCm / 2;
  const sections = model.ultimate.flatMap(({ kind, envelope }) => {
    const fctd = fctdOf(concrete, model.context.edition, kind);
    const resistance = (steps?: Step[]): number =>
      slabShear({ fctd, k: 1.6 - d / 100, as1: 0, bw: 100, d, sigma: 0 }, steps);
    return cellShears(model.analysed)(envelope)(d / 100).flatMap((each) => {
      const shear = each?.isRibbed ? each.shear * Math.abs(each.heading[across]!) : 0;
      return each && shear > resistance() && !isRibHeld(model, each.at) ? { ...each, shear, resistance } : [];
    });
  });
  const worst = worstOf(sections, ({ shear }) => shear);
  if (!worst) return [];
  const steps: Step[] = [];
  const check = compared(shearHeading, {
    demand: given('slab.step.shear', 'v_{Sd}', 'kN/m', worst.shear, steps),
    capacity: worst.resistance(steps),
    combination: worst.combination.name,
    place: placeAt(worst.at),
    steps,
  });
  return notChecked(shearHeading, text('slab.note.hanging-shear', { shear: worst.shear }), check);
});
