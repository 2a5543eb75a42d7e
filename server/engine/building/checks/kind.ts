import {
  type Check,
  type CheckHeading,
  compared,
  failed,
  notApplicable,
  notChecked,
} from '../../core/check.ts';
import { formula, stated, type Step } from '../../core/formula.ts';
import { applyRules, type Rule } from '../../core/rule.ts';
import { worstOf } from '../../core/select.ts';
import type { Text } from '../../core/text.ts';
import type { MemberKind } from '../../members/kind.ts';
import { buildingTexts, text } from '../texts.ts';
import type { Balance, Behaviour, Findings } from './findings.ts';
import { liveCheck, liveHeading, serviceRules } from './service.ts';
import { stabilityRules } from './stability.ts';
import { behaviourTables } from './tables.ts';

const modelHeading: CheckHeading = { id: 'building.model', category: 'ultimate', clause: '14.2', unit: '' };
const importHeading: CheckHeading = { ...modelHeading, id: 'building.left-out' };
const balanceHeading: CheckHeading = {
  id: 'building.equilibrium',
  category: 'ultimate',
  clause: '14.3.1',
  unit: 'kN',
};

/** Rounding, and the slivers that cutting up a slab may drop. */
const allowedResidual = formula({
  label: text('building.step.limit'),
  symbol: 'R_{lim}',
  unit: 'kN',
  expression: '0.01 + applied / 10000',
  inputs: { applied: '\\left|\\sum F\\right|' },
});

function balanceCheck({ loadCase, appliedKn, residualKn }: Balance): Check {
  const steps: Step[] = [];
  const residual = {
    label: text('building.step.residual'),
    symbol: 'R',
    unit: 'kN',
    formula: '\\left|\\sum F + \\sum R_i\\right|',
  };
  return compared(balanceHeading, {
    demand: stated(residual, residualKn ?? NaN, steps),
    capacity: allowedResidual({ applied: appliedKn }, steps),
    place: text('building.under', { name: loadCase }),
    steps,
  });
}

const balanceRule: Rule<Behaviour> = {
  heading: balanceHeading,
  verify: ({ balances }) =>
    worstOf(balances.map(balanceCheck), ({ utilisation }) => utilisation ?? Infinity) ??
    notChecked(balanceHeading, text('building.note.no-loads')),
};

export function buildingChecks(findings: Findings): Check[] {
  const { faults, gaps, leftOut = [], behaviour } = findings;
  return [
    ...faults.map((cause) => failed(modelHeading, cause)),
    ...gaps.map((cause) => notChecked(modelHeading, cause)),
    ...leftOut.map(({ what: en, whatPt: pt, count = 1, accepted }) => {
      const what = pt === undefined ? en : text('building.note.worded', { en, pt });
      return accepted
        ? notApplicable(importHeading, text('building.note.accepted', { what, count }))
        : notChecked(importHeading, text('building.note.left-out', { what, count }));
    }),
    ...(behaviour
      ? applyRules([balanceRule, ...stabilityRules, ...serviceRules], { ...behaviour, stated: findings })
      : []),
  ];
}

/**
 * What the building's checks say against the members of a storey. They hold no figures, so that a member's input moves
 * only when its own forces do. A project with no wind at all is the building's own matter, as it is for loose members.
 */
export function doubtsOf(findings: Findings): (storey: string) => Text[] {
  const checks = buildingChecks(findings);
  const idsWith = (...statuses: Check['status'][]): string[] => [
    ...new Set(checks.filter(({ status }) => statuses.includes(status)).map(({ id }) => id)),
  ];
  const open = idsWith('not-checked', 'error').filter(
    (id) => id !== liveHeading.id && id !== 'building.drift',
  );
  const incomplete = (key: string): Text => text('building.doubt.incomplete', { check: { key } });
  const general = [
    ...idsWith('fail').map((key) => text('building.doubt.fails', { check: { key } })),
    ...open.map(incomplete),
  ];
  const unpatterned = findings.livePatterned
    ? []
    : (findings.behaviour?.liveLoads ?? []).filter((each) => liveCheck(each).status !== 'pass');
  return (storey) =>
    unpatterned.some((each) => each.storey === storey) ? [...general, incomplete(liveHeading.id)] : general;
}

/** It has no entry in the project file: the analysis makes it. */
export const buildingKind: MemberKind<Findings, null> = {
  fields: null,
  texts: [buildingTexts],
  problems: () => [],
  verify: ({ member }) => buildingChecks(member),
  limits: ({ member }) => member.limits,
  analyse: ({ member }) => ({
    figures: [],
    tables: member.behaviour ? behaviourTables(member.behaviour) : [],
  }),
};
