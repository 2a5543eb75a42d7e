import { groupsOf, worstOf } from '../../../core/select.ts';
import type { Text } from '../../../core/text.ts';
import { callout, caption, dimension, figure, type Scale, scaleFor } from '../../../drafting/details.ts';
import { Pen, type Say } from '../../../drafting/pen.ts';
import { type Draft, numberIn } from '../../../drafting/sheet.ts';
import { text as shared } from '../../../drafting/texts.ts';
import { nameOf } from '../../../plate/bars.ts';
import { directions, faces } from '../../../plate/fields.ts';
import { boundsOf, type Edge, type Point } from '../../../section/geometry/plane.ts';
import { type Band, cutSteel, inPlan, type SlabSteel } from '../cut-steel.ts';
import type { Slab, SlabContext } from '../model/analysed.ts';
import { nameByLeader, nameOnBar } from './callouts.ts';
import { text } from './texts.ts';

/** With more, a face has a plan for each direction. */
const BANDS_IN_PLAN = 4;
const LONGEST_MM = 760;
const SHARES = [0.3, 0.7, 0.5, 0.15, 0.85];

/** One bar stands for its band, and a thin line across it shows how far the band goes. */
function drawBand(pen: Pen, { layer, pieces }: Band, { mm }: Scale, drawn: Edge[]): Edge {
  const { direction } = layer;
  const onPaper = (along: number, at: number): Point => inPlan(direction, 100 * along * mm, 100 * at * mm);
  const [along, across] = direction === 'x' ? ([0, 1] as const) : ([1, 0] as const);
  const clearance = ([from, to]: Edge): number =>
    Math.min(
      8,
      ...drawn
        .filter(
          ([a, b]) => a[across] === b[across] && a[along] < to[along] + 20 && b[along] > from[along] - 20,
        )
        .map(([a]) => Math.abs(a[across] - from[across])),
    );
  const lineOf = ({ from, to, at }: Band['pieces'][number]): Edge => [onPaper(from, at), onPaper(to, at)];
  const choices = SHARES.map((share) => pieces[Math.floor(share * pieces.length)]!);
  const shown = worstOf(choices, (piece) => clearance(lineOf(piece)))!;
  drawn.push(lineOf(shown));
  pen.line('bars', ...lineOf(shown));

  const { from, to, at } = shown;
  const crossing = from + Math.min(0.06 * (to - from), 0.3);
  if (pieces.length > 1) {
    dimension(pen, [onPaper(crossing, pieces[0]!.at), onPaper(crossing, pieces.at(-1)!.at)], null);
    pen.dot(onPaper(crossing, at), 0.5);
  }
  return lineOf(shown);
}

function planView(say: Say, slab: Slab, title: Text, bands: readonly Band[], scale: Scale): Pen {
  const pen = new Pen('plan', say);
  const onPaper = ([x, y]: Point): Point => [100 * x * scale.mm, 100 * y * scale.mm];
  for (const ring of [slab.outlineM, ...(slab.openingsM ?? [])]) pen.ring('concrete', ring.map(onPaper));
  for (const ring of slab.openingsM ?? [])
    pen.line('axes', onPaper(ring[0]!), onPaper(ring[ring.length >> 1]!));
  for (const ring of new Set([...(slab.ribs?.solidZonesM ?? []), ...bands.map(({ layer }) => layer.zoneM)]))
    if (ring) pen.ring('axes', ring.map(onPaper));
  const drawn: Edge[] = [];
  const lines = bands.map((band) => drawBand(pen, band, scale, drawn));
  // Those that need a leader take what room the others leave.
  bands
    .map((band, index) => ({ band, line: lines[index]! }))
    .filter(({ band, line }) => !nameOnBar(pen, band, line))
    .forEach(({ band, line }) => nameByLeader(pen, band, line));

  // Every edge that is square to an axis is measured, so that zones and openings can be set out.
  const { left, bottom } = pen.bounds;
  const extent = boundsOf(slab.outlineM);
  const corners = [
    slab.outlineM,
    ...(slab.openingsM ?? []),
    ...bands.map(({ layer }) => layer.zoneM ?? []),
  ].flat();
  for (const direction of directions) {
    const [least, most] = direction === 'x' ? [extent.left, extent.right] : [extent.bottom, extent.top];
    const inside = corners.map(([x, y]) => Math.min(most, Math.max(least, inPlan(direction, x, y)[0])));
    const all = [...new Set(inside.map((each) => Math.round(100 * each)))].sort((a, b) => a - b);
    const stops = all.length > 16 ? [all[0]!, all.at(-1)!] : all;
    const at = (stop: number): Point =>
      inPlan(direction, stop * scale.mm, (direction === 'x' ? bottom : left) - 4);
    stops
      .slice(1)
      .forEach((stop, index) =>
        dimension(pen, [at(stops[index]!), at(stop)], figure(stop - stops[index]!), direction === 'x'),
      );
  }
  return caption(pen, title, scale);
}

function notesOf(slab: Slab, { bands, heads, stirrups }: SlabSteel): Text[] {
  const { ribs, joists, deflection } = slab;
  const depths = groupsOf(bands, ({ layer }) => `${layer.face} ${layer.direction} ${layer.offsetCm}`).map(
    (like) => {
      const { face, direction, offsetCm } = like[0]!.layer;
      const lay = text('slab.drawing.along', { bars: text(`slab.drawing.${face}`), direction });
      const marks = [...new Set(like.map(({ bar }) => `N${bar.mark}`))].join(', ');
      return text('slab.drawing.note.depth', { lay, marks, offset: offsetCm });
    },
  );
  return [
    text('slab.drawing.note.anchorage'),
    ...depths,
    ...heads.map(({ column, count, bar, rings, direction = 'x' }) => {
      const where = { column, bars: callout(count, bar) };
      if (!rings) return text('slab.drawing.note.collapse', { ...where, direction });
      const layout = { rings: rings.rings, first: rings.firstCm, spacing: rings.spacingCm };
      return text('slab.drawing.note.punching', { ...where, ...layout });
    }),
    ...(ribs ? [text('slab.drawing.note.ribs', { width: ribs.widthCm, spacing: ribs.spacingCm })] : []),
    ...(stirrups
      ? [
          text('slab.drawing.note.stirrups', {
            bars: callout(stirrups.count, stirrups, slab.ribStirrups!.spacingCm),
          }),
        ]
      : []),
    ...(joists ? [text('slab.drawing.note.joists')] : []),
    ...(deflection?.camberMm ? [text('slab.drawing.note.camber', { camber: deflection.camberMm })] : []),
  ];
}

export function drawSlab(context: SlabContext, say: Say): Draft {
  const { member: slab } = context;
  const steel = cutSteel(context);
  const { left, bottom, right, top } = boundsOf(slab.outlineM);
  const scale = scaleFor(50, 100 * Math.max(right - left, top - bottom), LONGEST_MM);
  const plans = faces.flatMap((face) => {
    const bands = steel.bands.filter(({ layer }) => layer.face === face);
    const isCrowded = bands.length > BANDS_IN_PLAN;
    const bars = text(`slab.drawing.${face}`);
    return groupsOf(bands, ({ layer }) => isCrowded && layer.direction).map((shown) => {
      const title = isCrowded
        ? text('slab.drawing.along', { bars, direction: shown[0]!.layer.direction })
        : bars;
      return { view: planView(say, slab, title, shown, scale), layers: shown.map(({ layer }) => layer) };
    });
  });
  const views =
    plans.length > 0
      ? plans.map(({ view }) => view)
      : [planView(say, slab, text('slab.drawing.plan'), [], scale)];
  return {
    views,
    bars: steel.bars,
    facts: shared('drawing.facts', {
      kind: text('slab.drawing.kind'),
      size: text('slab.drawing.thickness', { thickness: slab.thicknessCm }),
      fck: slab.concrete.fck,
      steel: slab.steel,
    }),
    notes: notesOf(slab, steel),
    locate(place) {
      const [x, y] = ['x', 'y'].map((name) => 100 * scale.mm * (numberIn(place, name) ?? NaN)) as [
        number,
        number,
      ];
      if (Number.isNaN(x + y)) return [];
      const what = JSON.stringify(place.params?.what);
      const named = plans.filter(({ layers }) =>
        layers.some((layer) => JSON.stringify(nameOf(layer)) === what),
      );
      const shown = named.length > 0 ? named.map(({ view }) => view) : views;
      return shown.map((view) => ({ view, box: { left: x - 3, right: x + 3, bottom: y - 3, top: y + 3 } }));
    },
  };
}
