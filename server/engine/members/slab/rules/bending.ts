import { combine } from '../../../actions/combination.ts';
import type { CombinationKind } from '../../../actions/fields.ts';
import { ductilityLimits } from '../../../code/ductility.ts';
import { materialsOf } from '../../../code/materials/design-strengths.ts';
import { cantileverFactor } from '../../../code/slabs.ts';
import { type Check, type CheckHeading, compared, notChecked } from '../../../core/check.ts';
import { formula, type Step } from '../../../core/formula.ts';
import { memoisedOn, severity, worstOf } from '../../../core/select.ts';
import { type Lay, nameOf } from '../../../plate/bars.ts';
import { placeAt } from '../model/analysed.ts';
import { byLay, type Envelope, shownWoodArmer } from '../model/envelope.ts';
import { type Demand, demandsOn, needsBars, type SlabModel } from '../model/model.ts';
import { resistanceOf } from '../model/strip.ts';
import { text } from '../texts.ts';
import { given, loadedRule, quietRule, recordChord } from './rule.ts';

export const bendingHeading: CheckHeading = {
  id: 'slab.bending',
  category: 'ultimate',
  clause: '19.2',
  unit: 'kN·m/m',
};
const ductilityHeading: CheckHeading = {
  id: 'slab.ductility',
  category: 'ultimate',
  clause: '14.6.4.3',
  unit: '',
};

interface Loaded extends Demand {
  kind: CombinationKind;
  envelope: Envelope;
}

function checkOf(model: SlabModel, lay: Lay, { site, strip, moment, kind, envelope }: Loaded): Check {
  const { field, slab, context } = model;
  const combination = envelope.combinations[envelope.of(lay).governing[site.node]!]!;
  const steps: Step[] = [];
  const factor = model.amplification(site.node) > 1 ? cantileverFactor({ h: slab.thicknessCm }, steps) : 1;
  if (site.index === site.node && site.widthM === 0) {
    const momentOf = (part: number): number =>
      combine(combination, field.cases, ({ moments }) => moments[3 * site.node + part]!);
    const moments = (['x', 'y', 'xy'] as const).map((part, i) =>
      given(`slab.step.m${part}`, `m_{${part}}`, 'kN·m/m', factor * momentOf(i), steps),
    );
    shownWoodArmer(moments, lay, steps);
  } else {
    if (site.widthM > 0) given('slab.step.averaging-width', 'b', 'm', site.widthM, steps);
    given('slab.step.wood-armer', 'm^*', 'kN·m/m', moment, steps);
  }
  if (strip.chord) {
    materialsOf(slab, context.edition, kind, steps);
    recordChord(strip.chord, steps);
    given('slab.step.neutral-axis', 'x', 'cm', strip.failure(kind).profile.neutralAxisCm, steps);
  }
  const capacity = given('slab.step.resistance', 'm_{Rd}', 'kN·m/m', resistanceOf(strip, kind), steps);
  const averaged =
    site.widthM > 0 ? text('slab.note.averaged', { width: Math.round(100 * site.widthM) / 100 }) : null;
  return compared(bendingHeading, {
    demand: moment,
    capacity,
    combination: combination.name,
    place: placeAt(site.at, nameOf(lay)),
    note: strip.chord ? averaged : text('slab.note.bare'),
    steps,
  });
}

const ultimateDemands = memoisedOn((model: SlabModel) =>
  byLay((lay) =>
    model.ultimate.flatMap(({ kind, envelope }) =>
      demandsOn(model, lay, envelope).map(({ site, strip, moment }): Loaded => ({
        site,
        strip,
        moment,
        kind,
        envelope,
      })),
    ),
  ),
);

export function verifyLay(model: SlabModel, lay: Lay): Check[] {
  const [demands, strips] = [ultimateDemands(model)(lay), model.stripsAt(lay)];
  // Slabs are often detailed with no top bars for twisting, which 20.1 allows: nothing shows that those are sound, or unsound.
  const isOnlyTwisted =
    lay.face === 'top' &&
    !model.sites(lay.direction).some((site) => {
      const strip = strips[site.index]!;
      return !strip.chord && needsBars(model, lay, site, strip, 'bending');
    });
  const twisted = isOnlyTwisted ? demands.filter(({ strip }) => !strip.chord) : [];
  const worst = worstOf(
    demands.filter((demand) => !twisted.includes(demand)),
    ({ moment, strip, kind }) => severity(moment, resistanceOf(strip, kind)),
  );
  const corner = worstOf(twisted, ({ moment }) => moment);
  const checks = worst ? [checkOf(model, lay, worst)] : [];
  if (!corner) return checks;
  const { combination, place, steps } = checkOf(model, lay, corner);
  const why = text('slab.note.twisting', { moment: corner.moment });
  return [...checks, notChecked(bendingHeading, why, { combination, place, steps })];
}

export const bending = loadedRule(bendingHeading, (model) => {
  const checks = model.lays.flatMap((lay) => verifyLay(model, lay));
  return checks.length > 0 ? checks : notChecked(bendingHeading, text('slab.note.no-moments'));
});

/** At each node, for the plots. */
export function bendingUtilisations(model: SlabModel, lay: Lay): number[] {
  return model.nodeSites(lay.direction).map((site) => {
    const strip = model.stripsAt(lay)[site.index]!;
    if (!strip.chord && !needsBars(model, lay, site, strip)) return 0;
    const ratios = model.ultimate.map(({ kind, envelope }) =>
      severity(envelope.atSites.design(lay)[site.index]!, resistanceOf(strip, kind)),
    );
    return Math.min(needsBars(model, lay, site, strip) ? Infinity : 1, Math.max(0, ...ratios));
  });
}

const relativeDepth = formula({
  label: text('slab.step.relative-depth'),
  symbol: '\\beta_x',
  unit: '',
  expression: 'x / d',
  inputs: { x: 'x', d: 'd' },
});

/** A strip is left out only if its moment is under this share both of its resistance and of the slab’s largest. */
const WORKED_SHARE = 0.5;

export const ductility = quietRule(ductilityHeading, (model) => {
  const { depthRatio: capacity } = ductilityLimits(model.slab.concrete.fck, model.context.edition);
  const axisOf = ({ strip }: Loaded): number => strip.failure('ultimate-normal').profile.neutralAxisCm;
  const isWorked = ({ strip, moment, kind }: Loaded): boolean =>
    strip.chord !== null &&
    !(moment < WORKED_SHARE * Math.min(model.largestMoment, resistanceOf(strip, kind)));
  const worked = model.lays.flatMap((lay) =>
    ultimateDemands(model)(lay)
      .filter(isWorked)
      .map((loaded) => ({ lay, loaded })),
  );
  const worst = worstOf(worked, ({ loaded }) => axisOf(loaded) / loaded.strip.chord!.d);
  if (!worst) return [];
  const { lay, loaded } = worst;
  const steps: Step[] = [];
  const x = given('slab.step.neutral-axis', 'x', 'cm', axisOf(loaded), steps);
  const demand = relativeDepth({ x, d: loaded.strip.chord!.d }, steps);
  return compared(ductilityHeading, { demand, capacity, place: placeAt(loaded.site.at, nameOf(lay)), steps });
});
