import { formula, type Step } from '../../../core/formula.ts';
import type { Problem } from '../../../core/problem.ts';
import { depthInsideCm, type Outline } from '../../../section/geometry/outline.ts';
import { edgesOf } from '../../../section/geometry/plane.ts';
import type { StressedTendon } from '../../../section/geometry/section.ts';
import type { Moments } from '../../../section/resistance/surface.ts';
import { elasticStress } from '../../../section/solver/elastic-stress.ts';
import type { SteelLaw } from '../../../section/solver/laws.ts';
import type { Tendon } from './fields.ts';
import { prestressForces } from './stresses.ts';
import { text } from './texts.ts';

const MODULUS = 200_000;
const RUPTURE_STRAIN = 0.035;
const STOCKY_SPAN_RATIO = 35;

export const isBonded = ({ bonded }: Tendon): boolean => bonded !== false;

export const scaledTendons = (tendons: readonly Tendon[], factor: number): Tendon[] =>
  tendons.map((tendon) => ({ ...tendon, areaCm2: factor * tendon.areaCm2 }));

/** The grade names fptk in kN/cm². */
export const tensileStrength = ({ grade }: Pick<Tendon, 'grade'>): number => 10 * Number(grade.slice(3, 6));

export const isLowRelaxation = ({ grade }: Pick<Tendon, 'grade'>): boolean => grade.endsWith('RB');

/** fpyk over fptk. */
export const yieldShare = (tendon: Pick<Tendon, 'grade'>): number => (isLowRelaxation(tendon) ? 0.9 : 0.85);

/** 8.4.5: straight to fpyd, then straight to fptd at 35‰. */
export function tendonLaw(tendon: Pick<Tendon, 'grade'>, gammaS: number): SteelLaw {
  const fptd = tensileStrength(tendon) / gammaS;
  const fpyd = yieldShare(tendon) * fptd;
  return {
    modulus: MODULUS,
    yieldStress: fpyd,
    hardeningModulus: (fptd - fpyd) / (RUPTURE_STRAIN - fpyd / MODULUS),
  };
}

const heading = { label: text('prestress.step.prestrain'), symbol: '\\varepsilon_{pn}', unit: '‰' };

const bondedPrestrain = formula({
  ...heading,
  clause: '17.2.4.2.1',
  expression: '1000 * (gammaP * sigma / ep + sigmaC / ec)',
  inputs: { gammaP: '\\gamma_p', sigma: '\\sigma_p', ep: 'E_p', sigmaC: '\\sigma_{cp}', ec: 'E_{ci}' },
});

const unbondedStrain = formula({
  ...heading,
  clause: '17.2.2',
  expression: '1000 * min(gammaP * sigma + gain / gammaS, fpyd) / ep',
  inputs: {
    gammaP: '\\gamma_p',
    sigma: '\\sigma_p',
    gain: '\\Delta\\sigma_p',
    gammaS: '\\gamma_s',
    fpyd: 'f_{pyd}',
    ep: 'E_p',
  },
});

const unbondedGain = formula({
  label: text('prestress.step.gain'),
  symbol: '\\Delta\\sigma_p',
  unit: 'MPa',
  clause: '17.2.2',
  expression: 'min(70 + fck * b * dp / (k * ap), most)',
  inputs: { fck: 'f_{ck}', b: 'b_c', dp: 'd_p', k: 'k', ap: 'A_p', most: '\\Delta\\sigma_{p,max}' },
});

/** The state in which the tendons are taken. */
export interface Stressing {
  gammaP: number;
  gammaS: number;
  stressOf: (tendon: Tendon) => number;
  eci: number;
  /** At failure in bending, which stretches the unbonded tendons on the far side. */
  bending?: Moments & { fck: number; spanM?: number };
}

/** Δσp of each tendon. The clause is for one axis, so it takes the one that is bent more. */
function unbondedGains(
  outline: Outline,
  tendons: readonly Tendon[],
  { bending }: Stressing,
  steps?: Step[],
): Map<Tendon, number> {
  if (!bending) return new Map();
  const { mx, my, fck, spanM = Infinity } = bending;
  const { centroidCm, widthCm, heightCm } = outline;
  const stretched = tendons.filter(
    (tendon) =>
      !isBonded(tendon) && elasticStress(outline, { n: 0, mx, my }, [tendon.xCm, tendon.yCm]) < 1e-9,
  );
  if (stretched.length === 0 || (mx === 0 && my === 0)) return new Map();
  const aboutX = Math.abs(mx) / heightCm >= Math.abs(my) / widthCm;
  const level = (x: number, y: number): number =>
    aboutX ? Math.sign(mx) * (y - centroidCm.y) : Math.sign(my) * (x - centroidCm.x);
  const ring = outline.rings[0]!;
  const face = Math.max(...ring.map((point) => level(...point)));
  const b = edgesOf(ring)
    .filter((edge) => edge.every((point) => face - level(...point) < 1e-6))
    .reduce((sum, [[x0, y0], [x1, y1]]) => sum + Math.hypot(x1 - x0, y1 - y0), 0);
  const ap = stretched.reduce((sum, { areaCm2 }) => sum + areaCm2, 0);
  const dp =
    stretched.reduce((sum, { xCm, yCm, areaCm2 }) => sum + (face - level(xCm, yCm)) * areaCm2, 0) / ap;
  const byRatio = (100 * spanM) / dp <= STOCKY_SPAN_RATIO ? { k: 100, most: 420 } : { k: 300, most: 210 };
  const gain = unbondedGain({ fck, b, dp, ap, ...byRatio }, steps);
  return new Map(stretched.map((tendon) => [tendon, gain]));
}

/** Prestress enters a section this way alone, so P and P·e are never also an action. The steps follow the largest tendon. */
export function stressedTendons(
  outline: Outline,
  tendons: readonly Tendon[],
  stressing: Stressing,
  steps?: Step[],
): StressedTendon[] {
  const { gammaP, gammaS, stressOf, eci } = stressing;
  const forces = prestressForces(outline, tendons, (tendon) => gammaP * stressOf(tendon));
  const gains = unbondedGains(outline, tendons, stressing, steps);
  const largest = tendons.reduce((most, each) => (each.areaCm2 > most.areaCm2 ? each : most));
  return tendons.map((tendon) => {
    const { xCm, yCm, areaCm2 } = tendon;
    const law = tendonLaw(tendon, gammaS);
    const shared = { gammaP, sigma: stressOf(tendon), ep: MODULUS };
    const shown = tendon === largest ? steps : undefined;
    const perMille = isBonded(tendon)
      ? bondedPrestrain({ ...shared, sigmaC: elasticStress(outline, forces, [xCm, yCm]), ec: eci }, shown)
      : unbondedStrain({ ...shared, gain: gains.get(tendon) ?? 0, gammaS, fpyd: law.yieldStress }, shown);
    return {
      x: (xCm - outline.centroidCm.x) / 100,
      y: (yCm - outline.centroidCm.y) / 100,
      area: areaCm2 / 1e4,
      prestrain: perMille / 1000,
      isBonded: isBonded(tendon),
      law,
    };
  });
}

/** Paths start at the list. An unbonded tendon may run in a void, or beside a web. */
export function tendonProblems(outline: Outline, tendons: readonly Tendon[]): Problem[] {
  return tendons.flatMap((tendon, index) => {
    const { xCm: x, yCm: y, stressMPa, initialStressMPa = stressMPa } = tendon;
    const isBeyond = x > outline.widthCm || y > outline.heightCm;
    if (isBeyond || (isBonded(tendon) && depthInsideCm(outline, x, y) <= 0))
      return [{ path: [index], cause: text('prestress.problem.outside', { x, y }) }];
    if (initialStressMPa >= stressMPa) return [];
    return [{ path: [index, 'initialStressMPa'], cause: text('prestress.problem.gains', { stressMPa }) }];
  });
}
