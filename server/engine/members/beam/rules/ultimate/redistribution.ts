import { type Check, type CheckHeading, compared } from '../../../../core/check.ts';
import { formula, type Step } from '../../../../core/formula.ts';
import { type BeamNode, isInterior, spansBeside } from '../../analysis/layout.ts';
import type { BeamModel } from '../../model/model.ts';
import { SIGNS } from '../../model/moment-sites.ts';
import { worstOf } from '../../../../core/select.ts';
import { placeAtSupport } from '../../model/zones.ts';
import { text } from '../../texts.ts';
import type { BeamRule } from '../beam-rule.ts';
import { neutralAxisRatio } from './ductility.ts';

const heading: CheckHeading = {
  id: 'beam.redistribution',
  category: 'ultimate',
  clause: '14.6.4.3',
  unit: '',
};

const leastDelta = formula({
  label: text('beam.step.least-delta'),
  symbol: '\\delta_{min}',
  unit: '',
  clause: '14.6.4.3',
  expression: 'max(base + slope * beta, floor)',
  inputs: { base: 'k_1', slope: 'k_2', beta: '\\beta_x', floor: '\\delta_{inf}' },
});

/** The supports whose moments δ changes. */
export function redistributedSupports({
  member,
  forces: { layout },
}: Pick<BeamModel, 'member' | 'forces'>): BeamNode[] {
  if ((member.redistribution ?? 1) === 1) return [];
  return layout.nodes.filter(
    (node) =>
      isInterior(layout, node) ||
      (node.rotational > 0 && spansBeside(layout, node).some((span) => !span.isCantilever)),
  );
}

function checksOf(model: BeamModel): Check[] {
  const supports = redistributedSupports(model);
  const { deltaIntercept: base, deltaSlope: slope, leastDelta: floor } = model.materials.ductility;
  return supports.flatMap((node) => {
    // A moment that reverses is reduced in both senses.
    const signs = SIGNS.filter((sign) =>
      model.sites().some(({ position, zone }) => position.x === node.x && zone.sign === sign),
    );
    const sign = worstOf(signs, (each) => neutralAxisRatio(model, node.x, each) ?? 0);
    const steps: Step[] = [];
    const beta = sign === undefined ? null : neutralAxisRatio(model, node.x, sign, steps);
    if (beta === null) return [];
    const demand = leastDelta({ base, slope, beta, floor }, steps);
    const capacity = model.member.redistribution ?? 1;
    const note = demand > capacity ? text('beam.note.beyond-redistribution') : null;
    return compared(heading, { demand, capacity, place: placeAtSupport(node), note, steps });
  });
}

export const redistribution: BeamRule = { heading, verify: checksOf };
