import { moduli } from '../../code/materials/concrete.ts';
import { type Problem, within } from '../../core/problem.ts';
import { outlineOf } from '../../section/geometry/outline.ts';
import type { MemberKind, Resolved } from '../kind.ts';
import { designSection } from './design.ts';
import { tendonProblems } from './prestress/tendons.ts';
import { prestressTexts, text as prestressText } from './prestress/texts.ts';
import type { Analysis, Figure } from '../../core/analysis.ts';
import { combinationText, type Text } from '../../core/text.ts';
import { sectionDrawing } from '../../section/figures/drawing.ts';
import {
  interactionFigure,
  momentCurvatureFigure,
  momentCurveFigure,
} from '../../section/figures/interaction.ts';
import { strainDiagram } from '../../section/figures/strains.ts';
import { combinationsTable, propertiesTable, stagesTable } from './figures/tables.ts';
import { sectionProblems } from '../../section/geometry/problems.ts';
import { text } from '../../section/texts.ts';
import type { Section } from '../../section/geometry/section.ts';
import {
  governingOf,
  rateCombinations,
  type RatedCombination,
  type SectionContext,
  sectionIn,
} from './model.ts';
import { designTexts } from './texts.ts';
import { verifySection } from './verify.ts';
import { type SectionMember, sectionMember } from './fields.ts';

function figuresOf(section: Section, rated: RatedCombination[]): Figure[] {
  const governing = governingOf(rated);
  if (!governing) return [sectionDrawing(section)];
  const { surface, forces, rating } = governing;
  const resistance = rating.governs === 'eccentric' ? null : rating.resistance;
  const points = rated.map((each) => ({
    ...each.forces,
    label: combinationText(each.combination),
    fails: !(each.rating.utilisation <= 1),
  }));
  return [
    sectionDrawing(surface.solver.section, resistance),
    ...(resistance ? [strainDiagram(resistance)] : []),
    interactionFigure(surface, forces, points),
    ...(surface.spans(forces.n) ? [momentCurveFigure(surface, forces.n, points)] : []),
    ...(resistance
      ? [momentCurvatureFigure(surface, forces.n, Math.atan2(resistance.ky, resistance.kx))]
      : []),
  ];
}

function analyse(context: SectionContext): Analysis {
  const section = sectionIn(context);
  const rated = rateCombinations(context, section);
  const { ecs } = moduli(context.member.concrete, context.edition);
  return {
    figures: figuresOf(section, rated),
    tables: [
      ...(rated.length > 0 ? [combinationsTable(rated)] : []),
      propertiesTable(section),
      // The stages are those of reinforced concrete.
      ...(context.member.tendons?.length ? [] : [stagesTable(section, ecs)]),
    ],
  };
}

function problems(member: Resolved<SectionMember>): Problem[] {
  const found = sectionProblems(member);
  if (found.length > 0 || !member.tendons) return found;
  return within(['tendons'], tendonProblems(outlineOf(member.section), member.tendons));
}

function limits({ member, loadCases }: SectionContext): Text[] {
  if (!member.tendons?.length) return [text('section.limit')];
  const hasDesignCases = loadCases.some(({ action }) => action === 'design');
  return [
    ...(hasDesignCases ? [prestressText('prestress.limit.design-cases')] : []),
    prestressText('prestress.limit.section'),
    prestressText('prestress.limit'),
  ];
}

export const sectionKind: MemberKind<SectionMember, typeof sectionMember> = {
  fields: sectionMember,
  texts: [prestressTexts, designTexts],
  problems,
  verify: verifySection,
  subjects: ({ tendons }) => (tendons?.length ? ['prestress-transfer'] : []),
  limits,
  analyse,
  design: designSection,
  isDesignedByName: true,
};
