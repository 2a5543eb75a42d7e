import type { Figure, FigurePoint, Series } from '../../../core/analysis.ts';
import { combinationText, literal, type Text } from '../../../core/text.ts';
import type { Envelope, Position, Sign } from '../analysis/envelope.ts';
import type { UltimateState } from '../analysis/forces.ts';
import { isSupport, spanAt } from '../analysis/layout.ts';
import { spanRatios } from '../../../code/deflection.ts';
import { resistanceAt } from '../model/bending-resistance.ts';
import { deflectedLine } from '../model/deflected-line.ts';
import { wholeGauge } from '../model/gauges.ts';
import type { BeamModel } from '../model/model.ts';
import { amplification, SIGNS } from '../model/moment-sites.ts';
import { worstOfEach } from '../../../core/select.ts';
import { limitOf, worstDeflection } from '../rules/service/deflection.ts';
import { shearResistance } from '../rules/ultimate/shear.ts';
import { text } from '../texts.ts';
import { valueLabel } from './labels.ts';
import { path } from './shapes.ts';

/** All others are read on the moments. */
const CHECKS = {
  shear: [
    ...['beam.shear', 'beam.compatibility-shear', 'beam.flange-shear', 'beam.hanger-steel'],
    ...['beam.minimum-stirrups', 'beam.stirrup-spacing', 'beam.stirrup-legs', 'beam.stirrup-diameter'],
  ],
  torsion: ['beam.torsion', 'beam.torsion-bars', 'beam.torsion-spacing', 'beam.torsion-stirrups'],
  deflection: ['beam.deflection', 'beam.deflection-limit', 'beam.camber', 'beam.vibration'],
};

export function chart(
  model: BeamModel,
  heading: Pick<Figure, 'id' | 'title' | 'yDown' | 'checkIds'>,
  yLabel: string,
  series: Series[],
): Figure {
  const { nodes, lengthM } = model.forces.layout;
  const axis: Series[] = [
    { mark: 'line', role: 'guide', paths: [path([0, 0], [lengthM, 0])] },
    { mark: 'points', role: 'support', paths: [nodes.filter(isSupport).map(({ x }) => ({ x, y: 0 }))] },
  ];
  const drawn = series.filter(({ paths }) => paths.some((points) => points.length > 0));
  return {
    ...heading,
    kind: 'chart',
    along: 'x',
    xLabel: literal('x (m)'),
    yLabel: literal(yLabel),
    series: [...axis, ...drawn],
  };
}

/** Each kind of combination has its own resistance, and so its own chart. */
function headingFor({ kind }: UltimateState, id: string, title: Text): Pick<Figure, 'id' | 'title'> {
  if (kind === 'ultimate-normal') return { id, title };
  return {
    id: `${id}-${kind}`,
    title: text('beam.figure.at', { title, place: text(`beam.legend.${kind}`) }),
  };
}

/** One side of an envelope, held at zero where it does not reach that side. */
function side(
  positions: readonly Position[],
  envelope: Envelope,
  sign: Sign,
  factorAt: (position: Position) => number,
): FigurePoint[] {
  return positions.map((position) => {
    const { value, combination } = envelope.extreme(position, sign);
    const point = { x: position.x, y: sign * Math.max(0, value) * factorAt(position) };
    return value > 0 ? { ...point, label: combinationText(combination) } : point;
  });
}

/** The size of a polyline at x, or zero off its ends. */
function sizeAt(points: readonly FigurePoint[], x: number): number {
  const next = points.findIndex((point) => point.x > x);
  const [start, end] = [points[next - 1], points[next]];
  return start && end ? Math.abs(start.y + ((end.y - start.y) * (x - start.x)) / (end.x - start.x)) : 0;
}

/** The envelope spread by aℓ each way, which is what the bars must cover. */
function shifted(model: BeamModel, points: readonly FigurePoint[], sign: Sign): FigurePoint[] {
  return points.map(({ x }) => {
    const shift = model.shiftIn(spanAt(model.forces.layout, x));
    const within = points.filter((point) => Math.abs(point.x - x) <= shift).map(({ y }) => Math.abs(y));
    return { x, y: sign * Math.max(sizeAt(points, x - shift), ...within, sizeAt(points, x + shift)) };
  });
}

const JUST_BESIDE_M = 1e-5;

function resistanceLine(model: BeamModel, { kind }: UltimateState, sign: Sign): FigurePoint[] {
  const { lengthM } = model.forces.layout;
  const sides = model.reinforcement.breaks.flatMap((x) => [x - JUST_BESIDE_M, x + JUST_BESIDE_M]);
  const abscissas = [0, ...sides.filter((x) => x > 0 && x < lengthM), lengthM];
  return abscissas.map((x) => ({ x, y: sign * resistanceAt(model, x, sign, kind).moment }));
}

export function momentChart(model: BeamModel, state: UltimateState): Figure {
  const { positions, mx, clamped } = state;
  const factorFor = (sign: Sign) => (position: Position) =>
    amplification(model, model.zoneAt(position, sign).hasCantilever);
  const sides = SIGNS.map((sign) => ({ sign, points: side(positions, mx, sign, factorFor(sign)) }));
  const peaks = model.peaks().filter((peak) => peak.state === state);
  const markers = peaks.map(({ position, zone, moment }) => ({
    x: position.x,
    y: zone.sign * moment,
    label: valueLabel(zone.sign * moment, 'kN·m'),
  }));
  const least =
    clamped && peaks.some(({ isLeastSpanMoment }) => isLeastSpanMoment)
      ? [side(clamped.positions, clamped.mx, 1, () => 1)]
      : [];
  const spread =
    model.reinforcement.breaks.length > 0
      ? sides.map(({ sign, points }) => shifted(model, points, sign))
      : [];
  return chart(
    model,
    { ...headingFor(state, 'moments', text('beam.figure.moments')), yDown: true },
    'M (kN·m)',
    [
      { mark: 'line', role: 'limit', label: text('beam.legend.shifted'), paths: spread },
      { mark: 'line', role: 'second', label: text('beam.legend.least-moment'), paths: least },
      {
        mark: 'line',
        role: 'capacity',
        label: text('beam.legend.resistance'),
        paths: SIGNS.map((sign) => resistanceLine(model, state, sign)),
      },
      {
        mark: 'line',
        role: 'demand',
        label: text('beam.legend.envelope'),
        paths: sides.map(({ points }) => points),
      },
      { mark: 'markers', role: 'demand', paths: [markers] },
    ],
  );
}

function envelopeSeries(
  model: BeamModel,
  { positions }: UltimateState,
  envelope: Envelope,
  unit: string,
): Series[] {
  const sides = SIGNS.map((sign) =>
    side(positions, envelope, sign, ({ piece }) => amplification(model, piece.span.isCantilever)),
  );
  const markers = sides.flatMap((points) => {
    const placed = points.map((point, index) => ({ ...point, span: positions[index]?.piece.span }));
    const peaks = worstOfEach(
      placed,
      ({ span }) => span,
      ({ y }) => Math.abs(y),
    );
    return peaks
      .filter(({ y }) => Math.abs(y) >= 0.05)
      .map(({ x, y }) => ({ x, y, label: valueLabel(y, unit) }));
  });
  return [
    { mark: 'line', role: 'demand', label: text('beam.legend.envelope'), paths: sides },
    { mark: 'markers', role: 'demand', paths: [markers] },
  ];
}

export function shearChart(model: BeamModel, state: UltimateState): Figure {
  const known = model.shearSites().filter((site) => site.state === state);
  const resistanceOf = (site: (typeof known)[number]): number =>
    site.stirrups || model.member.slab ? shearResistance(model, site) : 0;
  const sites = known.some((site) => resistanceOf(site) > 0) ? known : [];
  const resistance = SIGNS.map((sign) =>
    sites.map((site) => ({ x: site.position.x, y: sign * resistanceOf(site) })),
  );
  const heading = { ...headingFor(state, 'shears', text('beam.figure.shears')), checkIds: CHECKS.shear };
  return chart(model, heading, 'V (kN)', [
    { mark: 'line', role: 'capacity', label: text('beam.legend.resistance'), paths: resistance },
    ...envelopeSeries(model, state, state.v, 'kN'),
  ]);
}

export function torsionCharts(model: BeamModel, state: UltimateState): Figure[] {
  if (!state.t) return [];
  const heading = { ...headingFor(state, 'torsion', text('beam.figure.torsion')), checkIds: CHECKS.torsion };
  return [chart(model, heading, 'T (kN·m)', envelopeSeries(model, state, state.t, 'kN·m'))];
}

const DEFLECTION_STEPS = 24;

/** Each span under the loading that governs it, so the slopes need not meet at the supports. */
export function deflectionCharts(model: BeamModel): Figure[] {
  const spans = model.forces.layout.spans.flatMap((span) => {
    const worst = worstDeflection(model, span);
    if (!worst) return [];
    const { immediate, creep } = deflectedLine(model, span, worst.loading);
    const abscissas = Array.from(
      { length: DEFLECTION_STEPS + 1 },
      (_, step) => span.left.x + (span.lengthM * step) / DEFLECTION_STEPS,
    );
    const limit = (worst.longTerm < 0 ? -1 : 1) * limitOf(wholeGauge(span), spanRatios.visual);
    return {
      immediate: abscissas.map((x) => ({ x, y: immediate(x) })),
      longTerm: abscissas.map((x) => ({ x, y: immediate(x) * (1 + creep) })),
      limit: path([span.left.x, limit], [span.right.x, limit]),
      peak: { x: worst.x, y: worst.longTerm, label: valueLabel(worst.longTerm, 'mm') },
    };
  });
  if (spans.length === 0) return [];
  const figure = chart(
    model,
    { id: 'deflections', title: text('beam.figure.deflections'), yDown: true, checkIds: CHECKS.deflection },
    'a (mm)',
    [
      {
        mark: 'line',
        role: 'limit',
        label: text('beam.legend.limit'),
        paths: spans.map(({ limit }) => limit),
      },
      {
        mark: 'line',
        role: 'second',
        label: text('beam.legend.immediate'),
        paths: spans.map(({ immediate }) => immediate),
      },
      {
        mark: 'line',
        role: 'demand',
        label: text('beam.legend.long-term'),
        paths: spans.map(({ longTerm }) => longTerm),
      },
      { mark: 'markers', role: 'demand', paths: [spans.map(({ peak }) => peak)] },
    ],
  );
  return [figure];
}
