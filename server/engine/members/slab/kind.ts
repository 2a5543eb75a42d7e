import { selfWeightProblems, withSelfWeightCase } from '../../actions/self-weight.ts';
import type { Text } from '../../core/text.ts';
import { weighed } from '../../drafting/cut-bars.ts';
import type { MemberKind } from '../kind.ts';
import { designSlab } from './design/design.ts';
import { type SlabMember, slabMember } from './fields.ts';
import { slabAnalysis } from './figures/analyse.ts';
import { hasWalls } from './loading.ts';
import type { SlabContext } from './model/analysed.ts';
import { slabProblems } from './problems.ts';
import { liftingCases } from './rules/slips.ts';
import { cutSteel } from './cut-steel.ts';
import { drawSlab } from './drawings/draw.ts';
import { slabDrawingTexts } from './drawings/texts.ts';
import { slabTexts, text } from './texts.ts';
import { verifySlab } from './verify.ts';

function limits(context: SlabContext): Text[] {
  const { member: slab } = context;
  if (slab.joists) return [text('slab.limit.joists')];
  return [
    ...liftingCases(context).map((name) => text('slab.limit.upward', { name })),
    ...(slab.edges ? [text('slab.limit.alone')] : []),
    ...(slab.field?.isCanopy ? [text('slab.limit.twist')] : []),
    text('slab.limit.anchorage'),
    text('slab.limit.in-plane'),
    ...(slab.openingsM?.length || (slab.edges?.includes('free') ?? true)
      ? [text('slab.limit.free-edges')]
      : []),
    ...(slab.outlineM.length > 4 ? [text('slab.limit.corners')] : []),
    ...(hasWalls(slab) ? [text('slab.limit.walls')] : []),
    ...(slab.ribs ? [text('slab.limit.ribs')] : []),
  ];
}

export const slabKind: MemberKind<SlabMember, typeof slabMember> = {
  fields: slabMember,
  texts: [slabTexts, slabDrawingTexts],
  problems: slabProblems,
  loadCaseProblems: selfWeightProblems,
  withLoadCases: withSelfWeightCase,
  verify: verifySlab,
  limits,
  subjects: ({ joists }) => (joists ? ['precast-joists'] : []),
  analyse: slabAnalysis,
  design: designSlab,
  steel: (context) => weighed(cutSteel(context).bars),
  draw: drawSlab,
};
