import { type CheckHeading, compared, failed, notApplicable } from '../../core/check.ts';
import { formula, stated, type Step } from '../../core/formula.ts';
import type { Rule } from '../../core/rule.ts';
import { worstOf } from '../../core/select.ts';
import { alphaShare } from '../results/stability.ts';
import { text } from '../texts.ts';
import type { Behaviour } from './findings.ts';

/** 15.5.3 */
const GAMMA_Z = { leastStoreys: 4, nonSway: 1.1, valid: 1.3 };
/** NBR 6118 sets none. This is ACI 318's bound on the total moment over the first-order one. */
const MOST_AMPLIFICATION = 1.4;
/** A critical factor below this amplifies some mode by over 25%, even one that no horizontal load shows. */
const SWAY_CRITICAL_FACTOR = 5;

export function isSway({
  stability,
  alpha,
  critical,
}: Pick<Behaviour, 'stability' | 'alpha' | 'critical'>): boolean {
  const isLow = stability.some(({ storeys }) => storeys < GAMMA_Z.leastStoreys);
  return (
    stability.some(({ gammaZ }) => (gammaZ ?? Infinity) > GAMMA_Z.nonSway) ||
    (isLow && alpha !== undefined && alphaShare(alpha) > 1) ||
    (critical !== null && critical.factor < SWAY_CRITICAL_FACTOR)
  );
}

const ultimate = (id: string, clause: string): CheckHeading => ({
  id,
  category: 'ultimate',
  clause,
  unit: '',
});
const moments = { m1: 'M_{1,tot,d}', added: '\\Delta M_{tot,d}' };

function recordMoments(
  { m1Knm, deltaMKnm }: { m1Knm: number; deltaMKnm: number },
  steps: Step[],
): { m1: number; added: number } {
  return {
    m1: stated(
      {
        label: text('building.step.overturning'),
        symbol: moments.m1,
        unit: 'kN·m',
        formula: '\\sum H \\cdot z',
      },
      m1Knm,
      steps,
    ),
    added: stated(
      {
        label: text('building.step.added-moment'),
        symbol: moments.added,
        unit: 'kN·m',
        formula: '\\sum P \\cdot \\delta',
      },
      deltaMKnm,
      steps,
    ),
  };
}

const gammaZ = formula({
  label: text('building.gamma-z'),
  symbol: '\\gamma_z',
  unit: '',
  clause: '15.5.3',
  expression: '1 / (1 - added / m1)',
  inputs: moments,
});
const gammaHeading = ultimate('building.gamma-z', '15.5.3');

const gammaRule: Rule<Behaviour> = {
  heading: gammaHeading,
  verify: ({ stability }) => {
    if (stability.length === 0) return notApplicable(gammaHeading, text('building.note.no-push'));
    const valid = stability.filter(({ storeys }) => storeys >= GAMMA_Z.leastStoreys);
    const worst = worstOf(valid, ({ m1Knm, deltaMKnm }) => deltaMKnm / m1Knm);
    if (!worst) return notApplicable(gammaHeading, text('building.note.few-storeys'));
    const steps: Step[] = [];
    const values = recordMoments(worst, steps);
    const details = { combination: worst.combination, steps };
    if (worst.gammaZ === null) return failed(gammaHeading, text('building.note.too-flexible'), details);
    const demand = gammaZ(values, steps);
    const kind = demand > GAMMA_Z.valid ? 'too-flexible' : demand > GAMMA_Z.nonSway ? 'sway' : 'non-sway';
    return compared(gammaHeading, {
      ...details,
      demand,
      capacity: GAMMA_Z.valid,
      note: text(`building.note.${kind}`),
    });
  },
};

const alpha = formula({
  label: text('building.alpha'),
  symbol: '\\alpha',
  unit: '',
  clause: '15.5.2',
  expression: 'height * sqrt(weight / rigidity)',
  inputs: { height: 'H_{tot}', weight: 'N_k', rigidity: 'E_{cs} I_c' },
});
const alphaHeading = ultimate('building.alpha', '15.5.2');

/** α only says whether second-order effects may be left out, so it binds only where they are. */
const alphaRule: Rule<Behaviour> = {
  heading: alphaHeading,
  verify: ({ alpha: found, isSecondOrder, stability }) => {
    if (!found) return notApplicable(alphaHeading, text('building.note.no-push'));
    const steps: Step[] = [];
    const rigidity = stated(
      { label: text('building.step.rigidity'), symbol: 'E_{cs} I_c', unit: 'kN·m²' },
      found.rigidityKnm2,
      steps,
    );
    const demand = alpha({ height: found.heightM, weight: found.weightKn, rigidity }, steps);
    const capacity = stated(
      { label: text('building.step.limit'), symbol: '\\alpha_1', unit: '', clause: '15.5.2' },
      found.limit,
      steps,
    );
    const details = { place: text('building.under', { name: found.loadCase }), steps };
    const goesByGamma = stability.every(({ storeys }) => storeys >= GAMMA_Z.leastStoreys);
    if (demand <= capacity || !(isSecondOrder || goesByGamma))
      return compared(alphaHeading, { ...details, demand, capacity });
    const why = isSecondOrder ? 'building.note.alpha-sway' : 'building.note.alpha-gamma';
    return notApplicable(alphaHeading, text(why, { alpha: demand, limit: capacity }), details);
  },
};

const amplification = formula({
  label: text('building.step.amplification'),
  symbol: 'M_2 / M_1',
  unit: '',
  expression: '1 + added / m1',
  inputs: moments,
});
const secondHeading = ultimate('building.second-order', '15.7');

const secondOrderRule: Rule<Behaviour> = {
  heading: secondHeading,
  verify: ({ amplification: found, critical, isSecondOrder }) => {
    if (critical && critical.factor <= 1)
      return failed(secondHeading, text('building.fault.unstable', { factor: critical.factor }));
    if (!found) return notApplicable(secondHeading, text('building.note.no-push'));
    const steps: Step[] = [];
    return compared(secondHeading, {
      demand: amplification(recordMoments(found, steps), steps),
      capacity: MOST_AMPLIFICATION,
      combination: critical?.combination,
      place: text('building.under', { name: found.loadCase }),
      note: text(isSecondOrder ? 'building.note.p-delta' : 'building.note.first-order'),
      steps,
    });
  },
};

const criticalHeading = ultimate('building.critical-load', '15.2');

const criticalRule: Rule<Behaviour> = {
  heading: criticalHeading,
  verify: ({ critical }) => {
    if (!critical) return notApplicable(criticalHeading, text('building.note.no-compression'));
    const steps: Step[] = [];
    const heading = {
      label: text('building.critical-load'),
      symbol: '\\lambda_{cr}',
      unit: '',
      formula: '\\det(K - \\lambda K_g) = 0',
    };
    return compared(criticalHeading, {
      demand: 1,
      capacity: stated(heading, critical.factor, steps),
      combination: critical.combination,
      steps,
    });
  },
};

export const stabilityRules = [gammaRule, alphaRule, secondOrderRule, criticalRule];
