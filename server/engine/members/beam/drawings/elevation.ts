import type { Text } from '../../../core/text.ts';
import { tenths } from '../../../drafting/cut-bars.ts';
import { callout, dimension, figure, joined, marked, type Scale } from '../../../drafting/details.ts';
import { cornersOf, type Pen, SMALL_SIZE } from '../../../drafting/pen.ts';
import { text as shared } from '../../../drafting/texts.ts';
import type { Edge, Point } from '../../../section/geometry/plane.ts';
import { isSupport } from '../analysis/layout.ts';
import type { BeamModel } from '../model/model.ts';
import type { BeamSteel, CrossRun, Run } from '../steel.ts';
import { text } from './texts.ts';

/** The beam's soffit is at y = 0, and the axis of its first support at x = 0. */
export interface Elevation {
  pen: Pen;
  model: BeamModel;
  steel: BeamSteel;
  scale: Scale;
}

const STUB = 4;
const CLOSEST_LINES = 1;

const level = (from: number, to: number, y: number): Edge => [
  [from, y],
  [to, y],
];

function drawConcrete({ pen, model, scale: { mm } }: Elevation): void {
  const { nodes, lengthM } = model.forces.layout;
  const { h, hf, isTee } = model.section;
  const [left, right] = [-50 * nodes[0]!.widthM * mm, (100 * lengthM + 50 * nodes.at(-1)!.widthM) * mm];
  pen.ring('concrete', cornersOf({ left, right, bottom: 0, top: h * mm }));
  if (isTee) pen.line('axes', ...level(left, right, (h - hf) * mm));
  for (const node of nodes.filter(isSupport)) {
    const [x, half] = [100 * node.x * mm, 50 * node.widthM * mm];
    if (half > 0) for (const face of [x - half, x + half]) pen.line('concrete', [face, 0], [face, -STUB]);
    else pen.line('concrete', [x, 0], [x - 1.6, -2.8], [x + 1.6, -2.8], [x, 0]);
    pen.line('axes', [x, -STUB], [x, h * mm + 2]);
    const name = text('beam.drawing.support', { number: node.number });
    pen.write(name, [x + Math.max(half, 1.6) + 0.8, -3.2], { size: SMALL_SIZE, dodge: [1, 0] });
  }
}

/** A bar at a level, with its legs turned up (1) or down (−1). */
function bentLine({ from, to, bar: { shape } }: Run, y: number, turn: number, mm: number): Point[] {
  const [start = 0, end = 0] = shape.form === 'bar' ? (shape.legsCm ?? []) : [];
  const leg = (x: number, length: number): Point[] => (length > 0 ? [[x * mm, y + turn * length * mm]] : []);
  return [...leg(from, start), ...level(from * mm, to * mm, y), ...leg(to, end)];
}

function drawInPlace({ pen, model, steel, scale: { mm } }: Elevation): void {
  const [bottom, top] = [model.sideCoverCm * mm, (model.section.h - model.sideCoverCm) * mm];
  for (const { from, to, count, spacingCm = (to - from) / count } of [...steel.stirrups, ...steel.hangers]) {
    const first = (from + to - (count - 1) * spacingCm) / 2;
    const every = Math.min(count, Math.ceil(CLOSEST_LINES / Math.abs(spacingCm * mm)));
    for (let index = 0; index < count; index += every) {
      const x = (first + index * spacingCm) * mm;
      pen.line('stirrups', [x, bottom], [x, top]);
    }
  }
  for (const run of steel.layers) pen.line('bars', ...bentLine(run, run.layer.yCm * mm, run.layer.sign, mm));
}

interface Strip {
  left: number;
  right: number;
  /** The room that it takes above and below its line. */
  above: number;
  below: number;
  draw: (y: number) => void;
}

/** Lays strips in as few rows as keep them apart, upward (1) or downward (−1) from all that is drawn. */
function stack(pen: Pen, strips: readonly Strip[], way: 1 | -1): void {
  const rows: Strip[][] = [];
  for (const strip of strips) {
    const row = rows.find((each) =>
      each.every(({ left, right }) => right < strip.left || left > strip.right),
    );
    if (row) row.push(strip);
    else rows.push([strip]);
  }
  for (const row of rows) {
    const { top, bottom } = pen.bounds;
    const room = Math.max(...row.map(({ above, below }) => (way > 0 ? below : above)));
    for (const { draw } of row) draw(way > 0 ? top + room + 1.5 : bottom - room - 1.5);
  }
}

function around(left: number, right: number, width: number): Pick<Strip, 'left' | 'right'> {
  const middle = (left + right) / 2;
  return { left: Math.min(left, middle - width / 2), right: Math.max(right, middle + width / 2) };
}

function dimensionStrip(
  { pen, scale: { mm } }: Elevation,
  from: number,
  to: number,
  label: Text,
  under?: Text,
): Strip {
  const [left, right] = [from * mm, to * mm];
  return {
    ...around(left + 0.01, right - 0.01, pen.widthOf(label, SMALL_SIZE) + 1),
    above: 3.2,
    below: 0,
    draw(y) {
      dimension(pen, level(left, right, y), label);
      if (under)
        pen.write(under, [(left + right) / 2, y - 2.8], { size: SMALL_SIZE, anchor: 0.5, dodge: [0, -1] });
    },
  };
}

/** A bar drawn apart from the beam. One that starts along the beam is measured from the nearest axis. */
function barStrip({ pen, model, scale: { mm } }: Elevation, run: Run, turn: number, label: Text): Strip {
  const { from, to, bar } = run;
  const legs = bar.shape.form === 'bar' ? (bar.shape.legsCm ?? []) : [];
  const depth = Math.max(0, ...legs) * mm;
  const axes = model.forces.layout.nodes.map(({ x }) => 100 * x);
  const axis = axes.reduce((best, each) => (Math.abs(each - from) < Math.abs(best - from) ? each : best));
  const isMeasured = from > model.sideCoverCm && Math.abs(axis - from) >= 0.5;
  const [left, right] = [from * mm, to * mm];
  const room = around(left, right, pen.widthOf(label));
  const margin = depth > 0 ? 6 : 2;
  // A bent bar has its straight length right under it.
  const drop = depth > 0 ? 4.4 : 1.8;
  return {
    left: Math.min(room.left, isMeasured ? axis * mm : Infinity) - margin,
    right: room.right + margin,
    above: Math.max(3.6, turn > 0 ? depth : 0),
    below: Math.max(isMeasured ? drop + 3.8 : depth > 0 ? 3.6 : 0.5, turn < 0 ? depth : 0),
    draw(y) {
      pen.line('bars', ...bentLine(run, y, turn, mm));
      pen.write(label, [(left + right) / 2, y + 1.1], { anchor: 0.5 });
      if (isMeasured) dimension(pen, level(left, axis * mm, y - drop), figure(Math.abs(axis - from)), true);
      if (depth === 0 || bar.shape.form !== 'bar') return;
      const small = { size: SMALL_SIZE };
      pen.write(figure(bar.shape.straightCm), [(left + right) / 2, y - 2.8], {
        ...small,
        anchor: 0.5,
        dodge: [1, 0],
      });
      legs.forEach((leg, end) => {
        const at: Point = [end ? right + 0.8 : left - 0.8, y + (turn * leg * mm) / 2 - 0.8];
        if (leg > 0) pen.write(figure(leg), at, { ...small, anchor: 1 - end, dodge: [end ? 1 : -1, 0] });
      });
    },
  };
}

export function setsOf({ count, bar, ties }: CrossRun): Text {
  return joined([marked(count, bar), ...(ties ? [marked(ties.count, ties.bar)] : [])]);
}

function crossStrips(elevation: Elevation): Strip[] {
  const { stirrups, hangers, distribution } = elevation.steel;
  const strip = ({ from, to }: CrossRun, label: Text): Strip =>
    dimensionStrip(elevation, from, to, label, figure(to - from));
  return [
    ...stirrups.map((run) =>
      strip(run, shared('drawing.spaced', { bars: setsOf(run), spacing: run.stirrups.spacingCm })),
    ),
    ...hangers.map((run) => strip(run, text('beam.drawing.hangers', { bars: setsOf(run) }))),
    ...(distribution
      ? [strip(distribution, callout(distribution.count, distribution.bar, distribution.spacingCm))]
      : []),
  ];
}

/** The beam with its bars in place; the top bars drawn apart above it, and the stirrups and bottom bars below. */
export function drawElevation(elevation: Elevation, cuts: readonly { name: string; x: number }[]): void {
  const { pen, model, steel, scale } = elevation;
  drawConcrete(elevation);
  drawInPlace(elevation);
  for (const { name, x } of cuts) {
    const top = model.section.h * scale.mm;
    pen.line('frame', [x * scale.mm, top + 0.5], [x * scale.mm, top + 3.5]);
    pen.write(name, [x * scale.mm + 0.7, top + 1.3], { size: SMALL_SIZE, dodge: [1, 0] });
  }
  stack(pen, crossStrips(elevation), -1);

  for (const sign of [-1, 1] as const) {
    const way = sign > 0 ? -1 : 1;
    const runs = steel.layers.filter(({ layer }) => layer.sign === sign);
    const strips = runs
      .sort((a, b) => b.layer.offsetCm - a.layer.offsetCm || a.to - a.from - (b.to - b.from))
      .map((run) => barStrip(elevation, run, sign, callout(run.count, run.bar)));
    if (sign > 0 && steel.skin) {
      const label = text('beam.drawing.skin', { bars: callout(steel.skin.count, steel.skin.bar) });
      strips.unshift(barStrip(elevation, steel.skin, sign, label));
    }
    stack(pen, strips, way);
    const laps = model.laps().filter(({ ending, from, to }) => ending.sign === sign && to > from);
    const lapStrips = laps.map(({ from, to }) =>
      dimensionStrip(
        elevation,
        100 * from,
        100 * to,
        shared('drawing.lap', { length: tenths(100 * (to - from)) }),
      ),
    );
    stack(
      pen,
      lapStrips.map((strip) => ({ ...strip, below: 1.5 })),
      way,
    );
  }
  const spans = model.forces.layout.spans.map(({ left, right, lengthM }) =>
    dimensionStrip(elevation, 100 * left.x, 100 * right.x, figure(100 * lengthM)),
  );
  stack(pen, spans, -1);
}
