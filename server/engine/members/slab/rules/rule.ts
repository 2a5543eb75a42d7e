import { type Check, type CheckHeading, notChecked, withoutForces } from '../../../core/check.ts';
import { stated, type Step } from '../../../core/formula.ts';
import type { Rule } from '../../../core/rule.ts';
import { worstOf } from '../../../core/select.ts';
import type { Chord } from '../../../plate/bars.ts';
import { text as plateText } from '../../../plate/texts.ts';
import type { SlabModel } from '../model/model.ts';
import { text } from '../texts.ts';

export type SlabRule = Rule<SlabModel>;

export function given(
  key: Parameters<typeof text>[0],
  symbol: string,
  unit: string,
  value: number,
  steps?: Step[],
): number {
  return steps ? stated({ label: text(key), symbol, unit }, value, steps) : value;
}

export function recordChord({ area, d }: Chord, steps?: Step[]): void {
  if (!steps) return;
  given('slab.step.steel', 'A_s', 'cm²/m', area, steps);
  stated({ label: plateText('plate.step.depth'), symbol: 'd', unit: 'cm' }, d, steps);
}

/** The one with the highest utilisation, if there is any. */
export function tightest(checks: readonly Check[]): Check[] {
  const worst = worstOf(checks, ({ utilisation }) => utilisation ?? NaN);
  return worst ? [worst] : [];
}

/** A rule that needs forces and bars. */
export function loadedRule(heading: CheckHeading, verify: SlabRule['verify']): SlabRule {
  return {
    heading,
    verify: (model) => {
      if (model.ultimate.length === 0) return withoutForces(heading);
      return model.slab.layers.length > 0
        ? verify(model)
        : notChecked(heading, plateText('plate.note.no-bars'));
    },
  };
}

/** One that leaves it to the others to say that there are none. */
export function quietRule(heading: CheckHeading, verify: SlabRule['verify']): SlabRule {
  return {
    heading,
    verify: (model) => (model.ultimate.length > 0 && model.slab.layers.length > 0 ? verify(model) : []),
  };
}

/** Why there is no verification in service, or null when there is one. */
export function serviceObstacle(heading: CheckHeading, { context, field }: SlabModel): Check | null {
  const factored = context.loadCases.filter(
    ({ name, action }) => action === 'design' && field.cases.some(({ loadCase }) => loadCase === name),
  );
  const cases = factored.map(({ name }) => name).join(', ');
  return cases ? notChecked(heading, text('slab.note.design-cases', { cases })) : null;
}
