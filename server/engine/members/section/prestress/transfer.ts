import { materialsOf } from '../../../code/materials/design-strengths.ts';
import { type Check, type CheckHeading, compared, notChecked, worstCheck } from '../../../core/check.ts';
import { stated, type Step } from '../../../core/formula.ts';
import { type ResistanceSurface, surfaceOf } from '../../../section/resistance/surface.ts';
import { rate } from '../../../section/resistance/utilisation.ts';
import { ratingNote, ratingSteps } from '../../../section/steps.ts';
import { type SectionContext, sectionIn } from '../model.ts';
import type { System, Tendon } from './fields.ts';
import { prestressForces } from './stresses.ts';
import { scaledTendons, stressedTendons } from './tendons.ts';
import { text } from './texts.ts';

export const transferHeading: CheckHeading = {
  id: 'prestress.transfer',
  category: 'ultimate',
  clause: '17.2.4.3.1',
  unit: 'kN·m',
  subject: 'prestress-transfer',
};

const force = { label: text('prestress.step.transfer-force'), symbol: '\\gamma_p P_0', unit: 'kN' };
const mostForce = { label: text('prestress.step.most-force'), symbol: 'P_{Rd}', unit: 'kN' };

const HALVINGS = 10;

/** The tendons' share of the most that the section bears, where that is above `least`. It must bear them as they are. */
function shareOfMost(bears: (factor: number) => boolean, least: number): number | null {
  let [broken, borne] = [Math.max(least, 0.1), 1];
  if (bears(1 / broken)) return null;
  for (let i = 0; i < HALVINGS; i++) {
    const share = (broken + borne) / 2;
    if (bears(1 / share)) borne = share;
    else broken = share;
  }
  return borne;
}

export function transferCheck(context: SectionContext, system: System): Check {
  const { member, edition } = context;
  const { tendons = [], prestress } = member;
  if (!prestress?.transfer || tendons.some(({ initialStressMPa }) => initialStressMPa === undefined))
    return notChecked(transferHeading, text('prestress.note.no-transfer'));
  const { fck, n = 0, mx = 0, my = 0 } = prestress.transfer;
  const lead: Step[] = [];
  const concrete = {
    ...member.concrete,
    fck: Math.min(fck, member.concrete.fck),
    ageDays: undefined,
    ecs: undefined,
  };
  // Its γc and γs are those of a special combination.
  const materials = materialsOf({ ...member, concrete }, edition, 'ultimate-special', lead);
  const section = sectionIn(context);
  const gammaP = system === 'pretensioned' ? 1 : 1.1;
  const stressOf = (each: Tendon): number => each.initialStressMPa!;
  const surfaceWith = (given: readonly Tendon[], steps?: Step[]): ResistanceSurface =>
    surfaceOf(
      {
        ...section,
        tendons: stressedTendons(section.outline, given, { ...materials, gammaP, stressOf }, steps),
      },
      materials,
    );
  const surface = surfaceWith(tendons, lead);
  const loadings = [1, 0.9].map((gammaF) => ({ n: gammaF * n, mx: gammaF * mx, my: gammaF * my }));
  const byLoads = worstCheck(
    loadings.map((forces) => {
      const rating = rate(surface, forces);
      const steps = [...lead, ...ratingSteps(surface, forces, rating)];
      return compared(
        { ...transferHeading, unit: rating.governs === 'moment' ? 'kN·m' : 'kN' },
        { ...rating, steps, note: ratingNote(rating, forces) },
      );
    }),
  );
  if (byLoads.status !== 'pass') return byLoads;

  // The loads mostly relieve the section, so their own ratio does not say how near the prestress is to breaking it.
  const share = shareOfMost((factor) => {
    const heavier = surfaceWith(scaledTendons(tendons, factor));
    return loadings.every((forces) => rate(heavier, forces).utilisation <= 1);
  }, byLoads.utilisation!);
  if (share === null) return byLoads;
  const steps = [...lead];
  const demand = stated(force, gammaP * prestressForces(section.outline, tendons, stressOf).n, steps);
  return compared(
    { ...transferHeading, unit: 'kN' },
    { demand, capacity: stated(mostForce, demand / share, steps), steps },
  );
}
