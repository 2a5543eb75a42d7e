import { addScaled, peakOf, valueAt, ZERO } from '../../analysis/diagram.ts';
import type { Span } from '../../analysis/layout.ts';
import { fullLoading, momentsOf } from '../../analysis/loading.ts';
import type { BeamModel } from '../../model/model.ts';
import { failureOf } from '../../model/solvers.ts';
import { placeInSpan } from '../../model/zones.ts';
import type { Cell, Table } from '../../../../core/analysis.ts';
import { literal } from '../../../../core/text.ts';
import { withUsefulCompressionSteel } from '../capacities.ts';
import { curvatureDuctility, limitMoments, requiredDuctility } from '../furlong.ts';
import { text } from '../texts.ts';
import type { HingedSupport } from './supports.ts';

/** The largest ultimate moment above the line that joins the two end moments. */
function freeMomentOf({ forces }: BeamModel, span: Span): number {
  const pieces = forces.pieces.filter((piece) => piece.span === span);
  const [first, last] = [pieces[0], pieces.at(-1)];
  if (!first || !last) return 0;
  return forces.ultimate
    .flatMap(({ combinations }) => combinations)
    .reduce((largest, combination) => {
      const moments = momentsOf(forces, fullLoading(forces, combination));
      const atLeft = valueAt(moments, first, span.left.x);
      const slope = (valueAt(moments, last, span.right.x) - atLeft) / span.lengthM;
      const free = forces.pieces.map(({ index, from }) =>
        addScaled(moments[index] ?? ZERO, [atLeft + slope * (from - span.left.x), slope, 0, 0], -1),
      );
      return Math.max(largest, peakOf(free, pieces, 1).value);
    }, 0);
}

function spanRow(model: BeamModel, span: Span, ends: HingedSupport[]): Cell[] {
  const middle = (span.left.x + span.right.x) / 2;
  const loads = model.forces.parts.flatMap((part) => part.loads).filter((load) => load.span === span.index);
  const freeMoment = freeMomentOf(model, span);
  const limits = limitMoments({
    freeMoment,
    restrainedEnds: ends.length === 2 ? 2 : 1,
    hasCentralLoadOnly:
      loads.length > 0 && loads.every((load) => load.kind === 'force' && Math.abs(load.at - middle) < 1e-3),
  });
  const bars = model.reinforcement.anchoredAt(middle);
  const hinges = ends.flatMap(({ sides }) =>
    sides.filter((side) => side.span === span).map(({ hinge }) => hinge),
  );
  const clearSpanCm = 100 * (span.lengthM - (span.left.widthM + span.right.widthM) / 2);
  return [
    placeInSpan(span),
    freeMoment,
    limits.hogging,
    Math.min(...ends.map(({ resistance }) => resistance)),
    limits.sagging,
    bars.chord(1) ? failureOf(model, bars, 1, 'ultimate-normal').moment : 0,
    Math.max(...hinges.map(({ depthCm }) => requiredDuctility(clearSpanCm, depthCm))),
    Math.min(...hinges.map((hinge) => curvatureDuctility(withUsefulCompressionSteel(hinge)))),
  ];
}

export function furlongTable(model: BeamModel, supports: HingedSupport[]): Table {
  const unit = 'kN·m';
  return {
    id: 'hinges.furlong',
    title: text('hinge.furlong'),
    columns: [
      { key: 'span', title: text('hinge.place') },
      { key: 'freeMoment', title: literal('MF'), unit },
      { key: 'hoggingLimit', title: text('hinge.furlong.hogging'), unit },
      { key: 'hoggingResistance', title: text('hinge.furlong.hogging-resistance'), unit },
      { key: 'saggingLimit', title: text('hinge.furlong.sagging'), unit },
      { key: 'saggingResistance', title: text('hinge.furlong.sagging-resistance'), unit },
      { key: 'requiredDuctility', title: text('hinge.furlong.required-ductility') },
      { key: 'ductility', title: text('hinge.furlong.ductility') },
    ],
    rows: model.forces.layout.spans.flatMap((span) => {
      const ends = supports.filter(({ sides }) => sides.some((side) => side.span === span));
      return ends.length > 0 ? [spanRow(model, span, ends)] : [];
    }),
    note: text('hinge.furlong.note'),
  };
}
