import { MAX_UTILISATION } from '../../../core/check.ts';
import type { Analysis, Figure, Table } from '../../../core/analysis.ts';
import { worstOf } from '../../../core/select.ts';
import { literal } from '../../../core/text.ts';
import { nameOf } from '../../../plate/bars.ts';
import type { CaseField } from '../../../plate/field.ts';
import { faces } from '../../../plate/fields.ts';
import { punchingFigure } from '../../../plate/punching/figure.ts';
import { perimeterRule } from '../../../plate/punching/resistance.ts';
import { distance } from '../../../section/geometry/plane.ts';
import type { SlabContext } from '../model/analysed.ts';
import { columnConnections } from '../model/connections.ts';
import { elasticDeflections, peaksOf } from '../model/deflection.ts';
import { modelOf, type SlabModel } from '../model/model.ts';
import { averagingWidthM } from '../model/averaging.ts';
import { bending, bendingUtilisations } from '../rules/bending.ts';
import { lasting, longTermOf } from '../rules/deflection.ts';
import { text } from '../texts.ts';
import { analyseSlab, untwistedModel } from '../verify.ts';
import { barsFigure, contourFigure, planFigure } from './plans.ts';

function momentFigures(model: SlabModel): Figure[] {
  return model.lays.flatMap((lay) =>
    contourFigure(model.slab, model.field, {
      id: `moments-${lay.face}-${lay.direction}`,
      title: text('slab.figure.moments', { lay: nameOf(lay) }),
      values: model.ultimateAt.design(lay),
    }),
  );
}

/** Each node takes the cracking and creep of the nearest bay. */
function deflectionFigure(model: SlabModel): Figure[] {
  const { field, slab } = model;
  const lines = lasting(model).map((combination) => ({
    combination,
    elastic: elasticDeflections(model, combination),
  }));
  const worst = worstOf(lines, ({ elastic }) => elastic.reduce((most, value) => Math.max(most, value), 0));
  if (!worst) return [];
  const { combination, elastic } = worst;
  const hasBars = slab.layers.length > 0;
  const bays = peaksOf(model, elastic).map((peak) => ({
    peak,
    factor: hasBars ? longTermOf(model, combination, peak, 1) : 1,
  }));
  const values = field.nodes.map(
    (at, node) => elastic[node]! * worstOf(bays, ({ peak }) => -distance(field.nodes[peak]!, at))!.factor,
  );
  const title = text(hasBars ? 'slab.figure.deflection' : 'slab.figure.elastic-deflection', {
    combination: combination.name,
  });
  return contourFigure(slab, field, { id: 'deflection', title, values });
}

/** Of the moments that the verdict rests on. */
function utilisationFigure(given: SlabModel): Figure[] {
  if (given.slab.layers.length === 0) return [];
  const model = untwistedModel(given, [bending.verify(given)].flat()) ?? given;
  const byLay = model.lays.map((lay) => bendingUtilisations(model, lay));
  const values = model.field.nodes.map((_, node) =>
    Math.min(MAX_UTILISATION, Math.max(...byLay.map((ratios) => ratios[node]!))),
  );
  return contourFigure(model.slab, model.field, {
    id: 'utilisation',
    title: text('slab.figure.utilisation'),
    values,
    limit: 1,
  });
}

function worstColumnFigure(model: SlabModel): Figure[] {
  const worst = worstOf(
    columnConnections(model),
    ({ connection }) => [perimeterRule.verify(connection)].flat()[0]?.utilisation ?? 0,
  );
  return worst ? [punchingFigure('contours', worst.connection, worst.connection.layouts[0]!)] : [];
}

function casesTable(model: SlabModel): Table {
  const { field } = model;
  const most = (values: readonly number[], first: number, stride: number, sign: number): number => {
    let largest = 0;
    for (let i = first; i < values.length; i += stride) largest = Math.max(largest, sign * values[i]!);
    return largest;
  };
  const row = ({ loadCase, moments, deflectionsMm }: CaseField): Table['rows'][number] => [
    literal(loadCase),
    ...[1, -1].flatMap((sign) => [0, 1].map((part) => most(moments, part, 3, sign))),
    Math.max(most(moments, 2, 3, 1), most(moments, 2, 3, -1)),
    deflectionsMm.length > 0 ? most(deflectionsMm, 0, 1, 1) : null,
  ];
  const moment = (key: string, title: string): Table['columns'][number] => ({
    key,
    title: literal(title),
    unit: 'kN·m/m',
  });
  return {
    id: 'load-cases',
    title: text('slab.table.cases'),
    columns: [
      { key: 'loadCase', title: text('slab.table.case') },
      ...[
        moment('mx', 'mx'),
        moment('my', 'my'),
        moment('mxHogging', 'm′x'),
        moment('myHogging', 'm′y'),
        moment('mxy', '|mxy|'),
      ],
      { key: 'deflection', title: literal('w'), unit: 'mm' },
    ],
    rows: field.cases.map(row),
    note: text('slab.table.mesh', {
      cells: field.cells.length,
      width: Math.round(100 * averagingWidthM(model.slab)) / 100,
    }),
  };
}

export function slabAnalysis(context: SlabContext): Analysis {
  const { member: slab } = context;
  const analysed = analyseSlab(context);
  const bars = faces.flatMap((face) => barsFigure(slab, face));
  if ('status' in analysed) return { figures: [planFigure(slab), ...bars], tables: [] };
  const model = modelOf(analysed);
  const results = [utilisationFigure, momentFigures, deflectionFigure].flatMap((draw) => draw(model));
  return {
    figures: [planFigure(slab, model.field), ...results, ...bars, ...worstColumnFigure(model)],
    tables: model.field.cases.length > 0 ? [casesTable(model)] : [],
  };
}
