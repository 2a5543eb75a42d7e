import { materialProblems } from '../../code/materials/design-strengths.ts';
import type { Analysis } from '../../core/analysis.ts';
import { type Problem, within } from '../../core/problem.ts';
import { applyRules } from '../../core/rule.ts';
import { worstOf } from '../../core/select.ts';
import { combinationText, literal } from '../../core/text.ts';
import { layerProblems } from '../../plate/bars.ts';
import { type Connection, loadingsOf } from '../../plate/punching/connection.ts';
import { runsAt } from '../../plate/punching/design.ts';
import { punchingFigure } from '../../plate/punching/figure.ts';
import { perimeterRule, strutRule } from '../../plate/punching/resistance.ts';
import { quantitiesOf } from '../../plate/quantities.ts';
import { outlineOf } from '../../section/geometry/outline.ts';
import { encloses } from '../../section/geometry/plane.ts';
import { shapeProblems } from '../../section/geometry/problems.ts';
import type { MemberKind } from '../kind.ts';
import { designPunching } from './design.ts';
import { type PunchingMember, punchingMember } from './fields.ts';
import { connectionOf, possibleSides, type PunchingContext } from './model.ts';
import { verifyPunching } from './rules.ts';
import { punchingTexts, text } from './texts.ts';

function problems(member: PunchingContext['member']): Problem[] {
  const { freeEdges = [], location, openingsCm = [] } = member;
  const fits = possibleSides[location].some(
    (sides) => sides.length === freeEdges.length && sides.every((side) => freeEdges.includes(side)),
  );
  return [
    ...materialProblems(member),
    ...within(['section'], shapeProblems(member.section)),
    ...layerProblems(member),
    ...(fits || freeEdges.length === 0
      ? []
      : [{ path: ['freeEdges'], cause: text('punching.problem.sides') }]),
    ...openingsCm.flatMap((opening, i) =>
      encloses(opening, [0, 0]) ? { path: ['openingsCm', i], cause: text('punching.problem.opening') } : [],
    ),
  ];
}

function analyse(context: PunchingContext): Analysis {
  const connection = connectionOf(context);
  const utilisations = (part: Partial<Connection>): (number | null)[] =>
    applyRules([strutRule, perimeterRule], { ...connection, ...part }).map(({ utilisation }) => utilisation);
  const governing = worstOf(
    connection.layouts,
    (layout) => utilisations({ layouts: connection.layouts.map(() => layout) })[1] ?? 0,
  )!;
  const rows = loadingsOf(connection).map(({ combination, forces }) => [
    combinationText(combination),
    forces.n,
    forces.mx,
    forces.my,
    ...utilisations({ combinations: [combination] }),
  ]);
  const columns = [
    { key: 'combination', title: text('punching.table.combination') },
    { key: 'n', title: literal('FSd'), unit: 'kN' },
    { key: 'mx', title: literal('MSd,x'), unit: 'kN·m' },
    { key: 'my', title: literal('MSd,y'), unit: 'kN·m' },
    { key: 'strut', title: text('punching.table.utilisation', { contour: 'C' }) },
    { key: 'perimeter', title: text('punching.table.utilisation', { contour: 'C′' }) },
  ];
  return {
    figures: [punchingFigure('contours', connection, governing)],
    tables:
      rows.length > 0 ? [{ id: 'combinations', title: text('punching.table.title'), columns, rows }] : [],
  };
}

/** 14.4.2.4 */
function isWall({ section }: PunchingContext['member']): boolean {
  const { widthCm, heightCm, areaCm2 } = outlineOf(section);
  return Math.max(widthCm, heightCm) ** 2 > 5 * areaCm2 + 1e-9;
}

export const punchingKind: MemberKind<PunchingMember, typeof punchingMember> = {
  fields: punchingMember,
  texts: [punchingTexts],
  problems,
  verify: verifyPunching,
  limits: ({ member }) => [
    text('punching.limit.bending'),
    ...(isWall(member) ? [text('punching.limit.wall')] : []),
    ...(member.capital ? [text('punching.limit.capital')] : []),
  ],
  subjects: () => [],
  analyse,
  design: designPunching,
  steel: (context) => quantitiesOf(runsAt(connectionOf(context))),
};
