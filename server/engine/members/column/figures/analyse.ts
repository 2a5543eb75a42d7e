import type { Analysis } from '../../../core/analysis.ts';
import { sectionDrawing } from '../../../section/figures/drawing.ts';
import { interactionFigure } from '../../../section/figures/interaction.ts';
import { governingEnvelope } from '../governing.ts';
import { type ColumnContext, modelOf } from '../model.ts';
import { tieLayoutOf } from '../tie-layout.ts';
import { heightFigures } from './along-height.ts';
import { curvatureFigures } from './curvature.ts';
import { envelopeFigure, interactionTable, worstMinimumFigure } from './envelopes.ts';
import { demandPoints, findingsOf } from './findings.ts';
import { stripFigures } from './strips.ts';
import { combinationsTable, methodsTable, slendernessTable } from './tables.ts';

export function analyseColumn(context: ColumnContext): Analysis {
  const model = modelOf(context);
  const { geometry, imperfection } = model.column;
  const { stirrups, bars } = context.member;
  const ties = stirrups && bars.length > 0 ? tieLayoutOf(geometry, stirrups) : undefined;
  const findings = findingsOf(model);
  if (!findings) return { figures: [sectionDrawing(geometry.section, null, ties)], tables: [] };
  const { governing, approach } = findings;
  const { situation, critical, collapse } = governing;
  const { surface } = situation.strength;
  const plane = collapse ? null : surface.resistance(situation.loading.n, critical.mx, critical.my);
  const minimum =
    imperfection === 'minimum-moment' ? governingEnvelope(model.situations, approach)?.situation : undefined;
  const hasOwnCurve = minimum && minimum.loading.n !== situation.loading.n;
  return {
    figures: [
      sectionDrawing(geometry.section, plane, ties),
      envelopeFigure(findings, situation),
      ...(hasOwnCurve ? [worstMinimumFigure(findings, minimum)] : []),
      ...heightFigures(governing),
      interactionFigure(surface, critical, demandPoints(findings.all)),
      ...curvatureFigures(governing),
      ...stripFigures(model),
    ],
    tables: [
      methodsTable(model),
      ...slendernessTable(governing),
      combinationsTable(findings),
      ...interactionTable(situation),
    ],
  };
}
