import type { Cell, Table } from '../../../core/analysis.ts';
import { combinationText, combinationNamed, literal, type Text } from '../../../core/text.ts';
import { basicAnchorage } from '../../../code/anchorage.ts';
import { crackingMoment } from '../model/cracked-section.ts';
import { spanRatios } from '../../../code/deflection.ts';
import { wholeGauge } from '../model/gauges.ts';
import type { BeamModel } from '../model/model.ts';
import { SIGNS } from '../model/moment-sites.ts';
import { worstOfEach } from '../../../core/select.ts';
import { camberOf, limitOf, worstDeflection } from '../rules/service/deflection.ts';
import { type SupportLoad, supportLoads, unfactoredSupportLoads } from '../support-loads.ts';
import { text } from '../texts.ts';
import { barsLabel, column } from './labels.ts';

const NOISE = 1e-7;
const clean = (value: number): number => (Math.abs(value) < NOISE ? 0 : value);
const faceOf = (sign: number): Text => text(sign > 0 ? 'beam.face.bottom' : 'beam.face.top');

function patternCell(spans: number[] | null): Cell {
  if (!spans) return text('beam.cell.all');
  return spans.length > 0 ? literal(spans.join(', ')) : text('beam.cell.none');
}

function supportTable(id: string, title: Text, loads: readonly SupportLoad[]): Table {
  const lifting = new Set(loads.filter(({ force }) => force < -NOISE).map(({ support }) => support));
  return {
    id,
    title,
    columns: [
      column('support', text('beam.column.support')),
      column('combination', text('beam.column.combination')),
      column('loadedSpans', text('beam.column.pattern')),
      column('force', text('beam.column.force'), 'kN'),
      column('moment', text('beam.column.moment'), 'kN·m'),
      column('torque', text('beam.column.torque'), 'kN·m'),
    ],
    rows: loads.map(({ support, combination, loadedSpans, force, moment, torque }) => [
      support,
      combinationNamed(combination),
      patternCell(loadedSpans),
      ...[force, moment, torque].map(clean),
    ]),
    note:
      lifting.size > 0
        ? text('beam.table.uplift', { supports: [...lifting].join(', ') })
        : text('beam.table.together'),
  };
}

/** Of all the ultimate loadings, those that hold the largest or least value of something at a support. */
export function reactionTable({ forces }: BeamModel): Table {
  const all = forces.ultimate.flatMap(({ responses, combinations }) =>
    supportLoads(forces, responses, combinations),
  );
  const extremes = (['force', 'moment', 'torque'] as const).flatMap((component) => {
    const loaded = new Set(all.filter((load) => clean(load[component]) !== 0).map(({ support }) => support));
    const loads = all.filter(({ support }) => loaded.has(support));
    return SIGNS.flatMap((sign) =>
      worstOfEach(
        loads,
        ({ support }) => support,
        (load) => sign * load[component],
      ),
    );
  });
  return supportTable(
    'reactions',
    text('beam.table.reactions'),
    [...new Set(extremes)].sort((a, b) => a.support - b.support),
  );
}

export function foundationTable({ forces, context }: BeamModel): Table {
  return supportTable(
    'foundation-loads',
    text('beam.table.foundations'),
    unfactoredSupportLoads(forces, context.combinations),
  );
}

export function deflectionTable(model: BeamModel): Table {
  return {
    id: 'deflections',
    title: text('beam.table.deflections'),
    columns: [
      column('span', text('beam.column.span')),
      column('combination', text('beam.column.combination')),
      column('x', 'x', 'm'),
      column('immediate', text('beam.legend.immediate'), 'mm'),
      column('longTerm', text('beam.legend.long-term'), 'mm'),
      column('camber', text('beam.camber'), 'mm'),
      column('limit', text('beam.legend.limit'), 'mm'),
    ],
    rows: model.forces.layout.spans.flatMap((span) => {
      const worst = worstDeflection(model, span);
      if (!worst) return [];
      const { loading, x, immediate, longTerm } = worst;
      return [
        [
          span.index + 1,
          combinationText(loading.combination),
          x,
          immediate,
          longTerm,
          camberOf(model, span),
          limitOf(wholeGauge(span), spanRatios.visual),
        ],
      ];
    }),
  };
}

export function crackingTable({ section, materials: { service } }: BeamModel): Table {
  return {
    id: 'cracking-moments',
    title: text('beam.table.cracking'),
    columns: [
      column('face', text('beam.column.face')),
      column('forming', 'Mr (fctk,inf)', 'kN·m'),
      column('deflection', 'Mr (fct,m)', 'kN·m'),
    ],
    rows: SIGNS.map((sign) => [
      faceOf(sign),
      crackingMoment(section, sign, service.fctkInf),
      crackingMoment(section, sign, service.fctm),
    ]),
  };
}

export function anchorageTable({ reinforcement }: BeamModel): Table {
  return {
    id: 'anchorage',
    title: text('beam.table.anchorage'),
    columns: [
      column('face', text('beam.column.face')),
      column('bars', text('beam.column.bars')),
      column('area', 'As', 'cm²'),
      column('from', text('beam.column.from'), 'm'),
      column('to', text('beam.column.to'), 'm'),
      column('bond', text('beam.column.bond')),
      column('basic', 'ℓb', 'cm'),
      column('least', 'ℓb,min', 'cm'),
    ],
    rows: reinforcement.layers.map((layer) => [
      faceOf(layer.sign),
      barsLabel(layer),
      layer.areaCm2,
      layer.from,
      layer.to,
      text(layer.bond.isGood ? 'beam.cell.good' : 'beam.cell.poor'),
      basicAnchorage(layer.bond),
      100 * layer.shortestM,
    ]),
  };
}
