import { actsOnlyUpward } from '../../../actions/upward.ts';
import { type Check, type CheckHeading, notChecked } from '../../../core/check.ts';
import type { SlabContext } from '../model/analysed.ts';
import { text } from '../texts.ts';

/* What can be verified as it is written, but is more likely a slip than a design. */

const heading: CheckHeading = { id: 'slab.loads', category: 'ultimate', clause: '11.2', unit: '' };

export function liftingCases({ member, loadCases }: SlabContext): string[] {
  return loadCases
    .filter(({ name, action }) => action !== 'wind' && actsOnlyUpward(member.loads, name))
    .map(({ name }) => name);
}

/** Of a lone slab. The building names those of its own. */
export function slipChecks(context: SlabContext): Check[] {
  const { edges, actsUpward, isOffItsStorey, storey = '' } = context.member;
  if (!edges) return [];
  return [
    ...(actsUpward ? [] : liftingCases(context).map((name) => text('slab.note.upward', { name }))),
    ...(isOffItsStorey ? [text('slab.note.off-storey', { storey })] : []),
  ].map((why) => notChecked(heading, why));
}
