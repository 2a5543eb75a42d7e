import type { Concrete } from '../../../code/materials/concrete.ts';
import { crackingMomentFormula } from '../../../code/cracking.ts';
import { crackedRigidity, creepFactor, uncrackedRigidity } from '../../../code/deflection.ts';
import { STEEL_MODULUS } from '../../../code/materials/steel.ts';
import type { Carrier, Framing } from '../../../plate/field.ts';
import { between } from '../../../plate/geometry.ts';
import { distance, type Point } from '../../../section/geometry/plane.ts';
import type { SlabModel } from './model.ts';

/** The most that bars designed for the ultimate limit state bear under the lasting loads: fyd/1.4, in kN/cm². */
const LASTING_STRESS = 31;

/**
 * Branson's rigidity over the gross one, with only the bars that the moment needs. A beam's own bars are not known
 * here, since changing them verifies that beam alone.
 */
function stiffnessRatio({ ecs, fctm }: Concrete, section: Carrier['section']): number {
  if (!section) return 1;
  const { widthCm: b, heightCm: h, moment: ma } = section;
  const [ic, d] = [(b * h ** 3) / 12, 0.9 * h];
  const mr = crackingMomentFormula({ alpha: 1.5, fct: fctm, ic, yt: h / 2 });
  if (ma <= mr) return 1;
  const steel = ((STEEL_MODULUS / ecs) * 100 * ma) / (LASTING_STRESS * 0.9 * d);
  const x = (steel * (Math.sqrt(1 + (2 * b * d) / steel) - 1)) / b;
  const cracked = (b * x ** 3) / 3 + steel * (d - x) ** 2;
  return crackedRigidity({ ecs, ic, mr, ma, cracked }) / uncrackedRigidity({ ecs, ic });
}

/** What the beams add to the long-term deflection at a point, in mm: their sinkings by the inverse square of the distance. */
export function beamsPartOf({ slab, concrete }: SlabModel, { carriers }: Framing): (point: Point) => number {
  const { loadingAgeMonths = 1, beamsMm } = slab.deflection ?? {};
  const creep = creepFactor(loadingAgeMonths, { area: 0, b: 1, d: 1 });
  const samples = carriers.flatMap(({ line, sinkingsMm, section }) => {
    const [factor, last] = [(1 + creep) / stiffnessRatio(concrete, section), sinkingsMm.length - 1];
    return sinkingsMm.map((elastic, i) => ({
      at: between(line, i / last),
      lengthM: Math.max(0.1, distance(...line)) / (i % last === 0 ? 2 * last : last),
      sinking: factor * elastic,
    }));
  });
  const largest = Math.max(0, ...samples.map(({ sinking }) => sinking));
  const scale = beamsMm === undefined || largest === 0 ? 1 : beamsMm / largest;
  return (point) => {
    let [sum, total] = [0, 0];
    for (const { at, lengthM, sinking } of samples) {
      const weight = lengthM / (1e-9 + distance(point, at) ** 2);
      sum += weight * sinking;
      total += weight;
    }
    return total > 0 ? (scale * sum) / total : 0;
  };
}

/** From column to column through a point, as along the diagonal of a bay. */
export function spanBetween({ columns }: Framing, point: Point): number {
  return columns.length > 0 ? 2 * Math.min(...columns.map((at) => distance(at, point))) : 0;
}
