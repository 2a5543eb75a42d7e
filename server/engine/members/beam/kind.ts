import type { MemberContext, MemberKind } from '../kind.ts';
import { designBeam } from './design/design.ts';
import { analyseBeam } from './analyse.ts';
import { beamLimits } from './limits.ts';
import { modelOf } from './model/model.ts';
import { beamProblems } from './problems.ts';
import { type BeamMember, beamMember } from './fields.ts';
import { hingeTexts } from './hinges/texts.ts';
import { nonlinearTexts } from './nonlinear/texts.ts';
import { selfWeightProblems, withSelfWeightCase } from '../../actions/self-weight.ts';
import { beamTexts } from './texts.ts';
import { steelIn } from './steel.ts';
import { drawBeam } from './drawings/draw.ts';
import { beamDrawingTexts } from './drawings/texts.ts';
import { verifyBeam } from './verify.ts';

/** Bars are cut alike whatever the loads, and their analysis is most of a model's cost. */
const unloaded = (context: MemberContext<BeamMember>): MemberContext<BeamMember> => ({
  ...context,
  member: { ...context.member, loads: [], forces: [] },
  combinations: [],
});

export const beamKind: MemberKind<BeamMember, typeof beamMember> = {
  fields: beamMember,
  texts: [beamTexts, nonlinearTexts, hingeTexts, beamDrawingTexts],
  problems: beamProblems,
  loadCaseProblems: selfWeightProblems,
  withLoadCases: withSelfWeightCase,
  verify: verifyBeam,
  limits: beamLimits,
  analyse: analyseBeam,
  design: designBeam,
  steel: (context) => {
    const model = modelOf(unloaded(context));
    return model ? steelIn(model) : [];
  },
  draw: (context, say) => {
    const model = modelOf(context);
    return model && drawBeam(model, say);
  },
};
