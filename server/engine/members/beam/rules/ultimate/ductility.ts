import { type Check, type CheckHeading, compared } from '../../../../core/check.ts';
import { formula, type Step } from '../../../../core/formula.ts';
import type { Sign } from '../../analysis/envelope.ts';
import type { BeamModel } from '../../model/model.ts';
import { failureOf } from '../../model/solvers.ts';
import type { UltimateSite } from '../../model/moment-sites.ts';
import { placeInZone } from '../../model/zones.ts';
import { text } from '../../texts.ts';
import { type BeamRule, given } from '../beam-rule.ts';

const heading: CheckHeading = { id: 'beam.ductility', category: 'ultimate', clause: '14.6.4.3', unit: '' };

const relativeDepth = formula({
  label: text('beam.step.relative-depth'),
  symbol: '\\beta_x',
  unit: '',
  expression: 'x / d',
  inputs: { x: 'x', d: 'd' },
});

/** x/d when the bars that are there fail in bending. Null with none in tension, which the bending check reports. */
export function neutralAxisRatio(model: BeamModel, x: number, sign: Sign, steps?: Step[]): number | null {
  const bars = model.reinforcement.anchoredAt(x);
  const chord = bars.chord(sign);
  if (!chord) return null;
  const depth = failureOf(model, bars, sign, 'ultimate-normal').profile.neutralAxisCm;
  given('beam.step.neutral-axis', 'x', 'cm', depth, steps);
  return relativeDepth({ x: depth, d: chord.d }, steps);
}

function checkOf(model: BeamModel, site: UltimateSite): Check[] {
  const steps: Step[] = [];
  const demand = neutralAxisRatio(model, site.position.x, site.zone.sign, steps);
  if (demand === null) return [];
  return [
    compared(heading, {
      demand,
      capacity: model.materials.ductility.depthRatio,
      place: placeInZone(site.zone, site.position.x),
      steps,
    }),
  ];
}

export const ductility: BeamRule = {
  heading,
  verify: (model) => model.peaks().flatMap((site) => checkOf(model, site)),
};
