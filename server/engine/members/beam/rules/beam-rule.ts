import { type Check, type CheckHeading, compared, notChecked, withoutForces } from '../../../core/check.ts';
import { stated, type Step } from '../../../core/formula.ts';
import type { Rule } from '../../../core/rule.ts';
import type { Text } from '../../../core/text.ts';
import type { Chord } from '../model/bars.ts';
import type { BeamModel } from '../model/model.ts';
import { severity, worstOf } from '../../../core/select.ts';
import { text } from '../texts.ts';

export type BeamRule = Rule<BeamModel>;

export interface Requirement {
  demand: number;
  capacity: number;
  place?: Text;
  combination?: string;
  note?: Text;
  steps?: Step[];
}

/** One check for a rule that holds in many places: the place closest to breaking it. */
export function tightest(heading: CheckHeading, requirements: readonly Requirement[]): Check[] {
  const worst = worstOf(requirements, ({ demand, capacity }) => severity(demand, capacity));
  return worst ? [compared(heading, worst)] : [];
}

/** The same, where the steps cost enough to be worth making only for that place. */
export function tightestOf<Site>(
  heading: CheckHeading,
  sites: readonly Site[],
  requirementAt: (site: Site, steps?: Step[]) => Requirement,
): Check[] {
  const worst = worstOf(sites, (site) => {
    const { demand, capacity } = requirementAt(site);
    return severity(demand, capacity);
  });
  if (worst === undefined) return [];
  const steps: Step[] = [];
  const { demand, capacity, place, combination, note } = requirementAt(worst, steps);
  return [compared(heading, { demand, capacity, place, combination, note, steps })];
}

type Label = Parameters<typeof text>[0];

/** Records a value that was given, or read from the geometry or from a table. */
export function given(label: Label, symbol: string, unit: string, value: number, steps?: Step[]): number {
  return steps === undefined ? value : stated({ label: text(label), symbol, unit }, value, steps);
}

export function recordChord({ areaCm2, d }: Chord, steps?: Step[]): void {
  given('beam.step.tension-steel', 'A_s', 'cm²', areaCm2, steps);
  given('beam.step.effective-depth', 'd', 'cm', d, steps);
}

/** Why a service check has no combination to work with. */
export function withoutService(heading: CheckHeading, { forces }: BeamModel): Check {
  return forces.ultimate.length === 0
    ? withoutForces(heading)
    : notChecked(heading, text('beam.note.no-service'));
}

export function serviceWarning({ context }: BeamModel): Text | null {
  return context.loadCases.some(({ action }) => action === 'design')
    ? text('beam.warning.design-cases')
    : null;
}

export function lacksStirrups({ stirrupRuns }: BeamModel): boolean {
  return stirrupRuns.some(({ stirrups }) => !stirrups);
}
