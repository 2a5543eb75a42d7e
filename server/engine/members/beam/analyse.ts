import { analyseHinges } from './hinges/beam/analyse.ts';
import type { MemberContext } from '../kind.ts';
import { nonlinearAnalysis } from './nonlinear/figures/analyse.ts';
import type { Analysis, Figure } from '../../core/analysis.ts';
import { sectionDrawing, type Ties } from '../../section/figures/drawing.ts';
import { strainDiagram } from '../../section/figures/strains.ts';
import { outlineOf } from '../../section/geometry/outline.ts';
import { type BeamModel, modelOf } from './model/model.ts';
import { failureOf } from './model/solvers.ts';
import { fullSection } from './model/placement.ts';
import { severity, worstOfEach } from '../../core/select.ts';
import { placeInZone } from './model/zones.ts';
import { deflectionObstacle } from './rules/service/deflection.ts';
import { governingBending } from './rules/ultimate/bending.ts';
import type { BeamMember } from './fields.ts';
import { text } from './texts.ts';
import { tiesOf } from './drawings/sections.ts';
import { deflectionCharts, momentChart, shearChart, torsionCharts } from './figures/diagrams.ts';
import { elevation } from './figures/elevation.ts';
import {
  anchorageTable,
  crackingTable,
  deflectionTable,
  foundationTable,
  reactionTable,
} from './figures/tables.ts';

const tiesAt = (model: BeamModel, x: number): Ties =>
  tiesOf(model, model.stirrupRuns.find(({ to }) => x <= to)?.stirrups);

/** The section that governs sagging and the one that governs hogging, each at failure. */
function sectionFigures(model: BeamModel): Figure[] {
  const governing = worstOfEach(
    governingBending(model),
    ({ site }) => site.zone.sign,
    ({ site, weakest }) => severity(site.moment, weakest.moment),
  );
  if (governing.length === 0) {
    const x = model.forces.layout.lengthM / 2;
    return [sectionDrawing(fullSection(model, model.reinforcement.presentAt(x)), null, tiesAt(model, x))];
  }
  return governing.flatMap(({ site: { zone, state }, weakest: { bars, x } }) => {
    const failure = bars.chord(zone.sign) ? failureOf(model, bars, zone.sign, state.kind) : null;
    const figures = [
      sectionDrawing(fullSection(model, bars), failure, tiesAt(model, x)),
      ...(failure ? [strainDiagram(failure)] : []),
    ];
    return figures.map((figure) => ({
      ...figure,
      id: `${figure.id}-${zone.sign > 0 ? 'sagging' : 'hogging'}`,
      title: text('beam.figure.at', { title: figure.title, place: placeInZone(zone, x) }),
    }));
  });
}

function plasticAnalysis(model: BeamModel): Analysis {
  const { hinges, nonlinear, redistribution = 1 } = model.member;
  const found = nonlinearAnalysis(model);
  if (!hinges && !nonlinear && redistribution === 1) return found;
  const { figures, tables } = analyseHinges(model, hinges ?? {}, found.rotationAt);
  return { figures: [...found.figures, ...figures], tables: [...found.tables, ...tables] };
}

export function analyseBeam(context: MemberContext<BeamMember>): Analysis {
  const model = modelOf(context);
  if (!model)
    return {
      figures: [sectionDrawing({ outline: outlineOf(context.member.section), bars: [] })],
      tables: [],
    };
  const hasDeflection = deflectionObstacle(model) === null;
  const plastic = plasticAnalysis(model);
  const tables = [
    reactionTable(model),
    foundationTable(model),
    ...(hasDeflection ? [deflectionTable(model)] : []),
    crackingTable(model),
    anchorageTable(model),
    ...plastic.tables,
  ];
  return {
    figures: [
      elevation(model),
      ...model.forces.ultimate.flatMap((state) => [
        momentChart(model, state),
        shearChart(model, state),
        ...torsionCharts(model, state),
      ]),
      ...(hasDeflection ? deflectionCharts(model) : []),
      ...sectionFigures(model),
      ...plastic.figures,
    ],
    tables: tables.filter(({ rows }) => rows.length > 0),
  };
}
