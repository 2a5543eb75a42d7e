import { formula, stated, type Step } from '../core/formula.ts';
import { text } from './texts.ts';

const rigidity = {
  label: text('beam.step.rigidity'),
  symbol: '(EI)_{eq}',
  unit: 'kN·m²',
  clause: '17.3.2.1.1',
};

export const uncrackedRigidity = formula({
  ...rigidity,
  expression: 'ecs * ic / 100000',
  inputs: { ecs: 'E_{cs}', ic: 'I_c' },
});

/** Branson's rigidity, for a span whose largest moment is past cracking. */
export const crackedRigidity = formula({
  ...rigidity,
  expression: 'ecs * min(ic, (mr / ma) ** 3 * ic + (1 - (mr / ma) ** 3) * cracked) / 100000',
  inputs: { ecs: 'E_{cs}', ic: 'I_c', mr: 'M_r', ma: 'M_a', cracked: 'I_{II}' },
});

const ageing = formula({
  label: text('beam.step.time-coefficient'),
  symbol: '\\xi(t_0)',
  unit: '',
  clause: '17.3.2.1.2',
  expression: 'min(2, 0.68 * 0.996 ** t * t ** 0.32)',
  inputs: { t: 't_0' },
});

const creep = formula({
  label: text('beam.step.creep-factor'),
  symbol: '\\alpha_f',
  unit: '',
  clause: '17.3.2.1.2',
  expression: '(2 - xi) / (1 + 50 * (area / (b * d)))',
  inputs: { xi: '\\xi(t_0)', area: "A'_s", b: 'b', d: 'd' },
});

const loadingAge = { label: text('beam.step.loading-age'), symbol: 't_0', unit: '' };

/** αf from loading at `months` to beyond 70 months, with `area` of compression steel. */
export function creepFactor(
  months: number,
  { area, b, d }: Record<'area' | 'b' | 'd', number>,
  steps?: Step[],
): number {
  stated(loadingAge, months, steps);
  return creep({ area, b, d, xi: ageing({ t: months }, steps) }, steps);
}

export const longTermDeflection = formula({
  label: text('beam.step.long-term'),
  symbol: 'a_\\infty',
  unit: 'mm',
  clause: '17.3.2.1.2',
  expression: 'a0 * (1 + af)',
  inputs: { a0: 'a_0', af: '\\alpha_f' },
});

export const lessCamber = formula({
  label: text('beam.step.less-camber'),
  symbol: 'a',
  unit: 'mm',
  clause: '13.3',
  expression: 'abs(a - camber)',
  inputs: { a: 'a_\\infty', camber: 'a_c' },
});

export const liveDeflection = formula({
  label: text('beam.step.live-deflection'),
  symbol: 'a_q',
  unit: 'mm',
  clause: '13.3',
  expression: 'abs(total - permanent)',
  inputs: { total: 'a_{g+q}', permanent: 'a_g' },
});

/** Table 13.3. For a cantilever, `span` is twice its length. */
export const deflectionLimit = formula({
  label: text('beam.step.deflection-limit'),
  symbol: 'a_{lim}',
  unit: 'mm',
  clause: '13.3',
  expression: '1000 * span / ratio',
  inputs: { span: '\\ell', ratio: 'n' },
});

export const spanRatios = { visual: 250, vibration: 350, camber: 350 } as const;
