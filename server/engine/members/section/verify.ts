import type { Check } from '../../core/check.ts';
import { applyRules } from '../../core/rule.ts';
import type { SectionContext } from './model.ts';
import { prestressRules } from './prestress/rules.ts';
import { plainConcreteRule } from './rules/plain-concrete.ts';
import { resistanceRule } from './rules/resistance.ts';

export function verifySection(context: SectionContext): Check[] {
  const others = context.member.tendons?.length ? prestressRules : [plainConcreteRule];
  return applyRules([resistanceRule, ...others], context);
}
