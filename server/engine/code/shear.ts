import { formula, stated, type Step } from '../core/formula.ts';
import type { Edition } from '../core/fields.ts';
import { editions } from './editions.ts';
import { text } from './texts.ts';

/** Lengths in cm and strengths in MPa, hence the divisions by 10. Stirrups are vertical. */
export interface Web {
  bw: number;
  d: number;
  fck: number;
  fcd: number;
  fctd: number;
  fywd: number;
  model: 'I' | 'II';
  /** In degrees; 45 in Model I. */
  theta: number;
}

export const strutEfficiency = formula({
  label: text('beam.step.strut-efficiency'),
  symbol: '\\alpha_{v2}',
  unit: '',
  clause: '17.4.2.2',
  expression: '1 - fck / 250',
  inputs: { fck: 'f_{ck}' },
});

const strut = { label: text('beam.step.strut'), symbol: 'V_{Rd2}', unit: 'kN' };
const strutInputs = { av2: '\\alpha_{v2}', fcd: 'f_{cd}', bw: 'b_w', d: 'd' };

const strutOfModelI = formula({
  ...strut,
  clause: '17.4.2.2',
  expression: '0.27 * av2 * (fcd / 10) * bw * d',
  inputs: strutInputs,
});

const strutOfModelII = formula({
  ...strut,
  clause: '17.4.2.3',
  expression: '0.54 * av2 * (fcd / 10) * bw * d * sin(theta) ** 2 * cot(theta)',
  inputs: { ...strutInputs, theta: '\\theta' },
});

const concrete = { label: text('beam.step.concrete-share'), unit: 'kN' };

const noConcreteShare = { label: text('beam.step.no-concrete-share'), symbol: 'V_c', unit: 'kN' };

const basicConcreteShare = formula({
  ...concrete,
  symbol: 'V_{c0}',
  clause: '17.4.2.2',
  expression: '0.6 * (fctd / 10) * bw * d',
  inputs: { fctd: 'f_{ctd}', bw: 'b_w', d: 'd' },
});

const reducedConcreteShare = formula({
  ...concrete,
  symbol: 'V_{c1}',
  clause: '17.4.2.3',
  expression: 'vc0 * min(1, max(0, (vrd2 - vsd) / (vrd2 - vc0)))',
  inputs: { vc0: 'V_{c0}', vrd2: 'V_{Rd2}', vsd: 'V_{Sd}' },
});

const stirrupShare = formula({
  label: text('beam.step.stirrup-share'),
  symbol: 'V_{sw}',
  unit: 'kN',
  clause: '17.4.2',
  expression: '(asw / 100) * 0.9 * d * (fywd / 10) * cot(theta)',
  inputs: { asw: '(A_{sw}/s)', d: 'd', fywd: 'f_{ywd}', theta: '\\theta' },
});

const tieResistance = formula({
  label: text('beam.step.tie'),
  symbol: 'V_{Rd3}',
  unit: 'kN',
  clause: '17.4.2.1',
  expression: 'vc + vsw',
  inputs: { vc: 'V_c', vsw: 'V_{sw}' },
});

const stirrupsForShear = formula({
  label: text('beam.step.stirrups-for-shear'),
  symbol: '(A_{sw}/s)_V',
  unit: 'cm²/m',
  clause: '17.4.2',
  expression: '100 * max(0, vsd - vc) / (0.9 * d * (fywd / 10) * cot(theta))',
  inputs: { vsd: 'V_{Sd}', vc: 'V_c', d: 'd', fywd: 'f_{ywd}', theta: '\\theta' },
});

export interface WebShares {
  vrd2: number;
  vc: number;
}

/** `isWhollyStretched`: axial tension may put the neutral axis outside the section, and then Vc = 0. */
export function webShares(web: Web, vsd: number, isWhollyStretched: boolean, steps?: Step[]): WebShares {
  const { bw, d, fcd, theta } = web;
  const strutFormula = web.model === 'I' ? strutOfModelI : strutOfModelII;
  const vrd2 = strutFormula({ av2: strutEfficiency(web, steps), fcd, bw, d, theta }, steps);
  if (isWhollyStretched) return { vrd2, vc: stated(noConcreteShare, 0, steps) };
  const vc0 = basicConcreteShare({ fctd: web.fctd, bw, d }, steps);
  return { vrd2, vc: web.model === 'I' ? vc0 : reducedConcreteShare({ vc0, vrd2, vsd }, steps) };
}

/** VRd3, with `asw` in cm²/m. */
export function shearWithStirrups({ d, fywd, theta }: Web, vc: number, asw: number, steps?: Step[]): number {
  return tieResistance({ vc, vsw: stirrupShare({ asw, d, fywd, theta }, steps) }, steps);
}

export function requiredStirrups({ d, fywd, theta }: Web, vc: number, vsd: number, steps?: Step[]): number {
  return stirrupsForShear({ vsd, vc, d, fywd, theta }, steps);
}

export const minimumStirrups = formula({
  label: text('beam.step.minimum-stirrups'),
  symbol: '(A_{sw}/s)_{min}',
  unit: 'cm²/m',
  clause: '17.4.1.1.1',
  expression: '100 * 0.2 * (fctm / fywk) * bw',
  inputs: { fctm: 'f_{ct,m}', fywk: 'f_{ywk}', bw: 'b_w' },
});

export const slabShear = formula({
  label: text('beam.step.slab-shear'),
  symbol: 'V_{Rd1}',
  unit: 'kN',
  clause: '19.4.1',
  expression: 'max(0, 0.25 * fctd * k * (1.2 + 40 * min(as1 / (bw * d), 0.02)) + 0.15 * sigma) * bw * d / 10',
  inputs: { fctd: 'f_{ctd}', k: 'k', as1: 'A_{s1}', bw: 'b_w', d: 'd', sigma: '\\sigma_{cp}' },
});

/** The most that stirrups may be stressed, in MPa: less in a thin slab, where they anchor poorly (19.4.2). */
export function stirrupStressLimit(isSlab: boolean, heightCm: number): number {
  if (!isSlab) return 435;
  return 250 + (435 - 250) * Math.min(1, Math.max(0, (heightCm - 15) / 20));
}

const shift = { label: text('beam.step.shift'), symbol: 'a_\\ell', unit: 'cm' };

const wholeDepth = {
  I: { ...shift, formula: 'd', clause: '17.4.2.2' },
  II: { ...shift, formula: 'd', clause: '17.4.2.3' },
};

const shiftOfModelI = formula({
  ...shift,
  clause: '17.4.2.2',
  expression: 'min(d, d * vsd / (2 * (vsd - vc)))',
  inputs: { d: 'd', vsd: 'V_{Sd,max}', vc: 'V_c' },
});

const shiftOfModelII = formula({
  ...shift,
  clause: '17.4.2.3',
  expression: '0.5 * d * cot(theta)',
  inputs: { d: 'd', theta: '\\theta' },
});

const longerShiftOfModelII = formula({
  ...shift,
  clause: '17.4.2.3',
  expression: 'min(d, 0.5 * d * cot(theta) * vsd / (vsd - vc))',
  inputs: { d: 'd', theta: '\\theta', vsd: 'V_{Sd,max}', vc: 'V_c' },
});

export const slabShift = formula({ ...shift, clause: '19.4.1', expression: '1.5 * d', inputs: { d: 'd' } });

/** How far inclined cracks move the force in the tension chord along the beam. */
export function tensionShift(web: Web, vsd: number, edition: Edition, steps?: Step[]): number {
  const { d, theta, model } = web;
  if (model === 'II' && !editions[edition].shiftWithConcreteShare) return shiftOfModelII(web, steps);
  const { vc } = webShares(web, vsd, false);
  if (vsd <= vc) return stated(wholeDepth[model], d, steps);
  return model === 'I'
    ? shiftOfModelI({ d, vsd, vc }, steps)
    : longerShiftOfModelII({ d, theta, vsd, vc }, steps);
}

const spacingLimit = (symbol: string, expression: string): ReturnType<typeof formula<'d'>> =>
  formula({
    label: text('beam.step.largest-spacing'),
    symbol,
    unit: 'cm',
    clause: '18.3.3.2',
    expression,
    inputs: { d: 'd' },
  });

const alongLight = spacingLimit('s_{max}', 'min(0.6 * d, 30)');
const alongHeavy = spacingLimit('s_{max}', 'min(0.3 * d, 20)');
const acrossLight = spacingLimit('s_{t,max}', 'min(d, 80)');
const acrossHeavy = spacingLimit('s_{t,max}', 'min(0.6 * d, 35)');

/** `strutRatio` is VSd / VRd2. */
export function largestStirrupSpacing(d: number, strutRatio: number, steps?: Step[]): number {
  return (strutRatio <= 0.67 ? alongLight : alongHeavy)({ d }, steps);
}

export function largestLegSpacing(d: number, strutRatio: number, steps?: Step[]): number {
  return (strutRatio <= 0.2 ? acrossLight : acrossHeavy)({ d }, steps);
}
