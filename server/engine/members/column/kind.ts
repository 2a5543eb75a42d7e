import type { Problem } from '../../core/problem.ts';
import { memoisedOn } from '../../core/select.ts';
import type { MemberKind, Resolved } from '../kind.ts';
import { applyRules } from '../../core/rule.ts';
import { sectionProblems } from '../../section/geometry/problems.ts';
import { designColumn } from './design/design.ts';
import { analyseColumn } from './figures/analyse.ts';
import { geometryOf } from './geometry.ts';
import { limitsOf, subjectsOf } from './limits.ts';
import { modelOf } from './model.ts';
import { columnRules } from './rules/all.ts';
import { type ColumnMember, columnMember } from './fields.ts';
import { studyTexts } from './studies/texts.ts';
import { steelQuantities } from './steel.ts';
import { drawColumn } from './drawings/draw.ts';
import { columnDrawingTexts } from './drawings/texts.ts';
import { columnTexts, text } from './texts.ts';

function problems(member: Resolved<ColumnMember>): Problem[] {
  const { creep, creepTable, loads = [], lengthM } = member;
  const found = sectionProblems(member);
  if (creep !== undefined && creepTable)
    found.push({ path: ['creepTable'], cause: text('column.problem.two-creeps') });
  if (member.heldAtTop && member.support !== 'cantilever')
    found.push({ path: ['heldAtTop'], cause: text('column.problem.held-at-top') });
  loads.forEach((load, index) => {
    if (load.type !== 'point' || load.atM <= lengthM + 1e-9) return;
    found.push({
      path: ['loads', index, 'atM'],
      cause: text('column.problem.load-beyond', { length: lengthM }),
    });
  });
  return found;
}

/** The checks and the limits are asked of one context in turn. */
const sharedModel = memoisedOn(modelOf);

export const columnKind: MemberKind<ColumnMember, typeof columnMember> = {
  fields: columnMember,
  texts: [columnTexts, studyTexts, columnDrawingTexts],
  problems,
  verify: (context) => applyRules(columnRules, sharedModel(context)),
  limits: (context) => limitsOf(sharedModel(context)),
  subjects: subjectsOf,
  analyse: analyseColumn,
  design: designColumn,
  steel: ({ member }) => steelQuantities(geometryOf(member), member),
  draw: drawColumn,
};
