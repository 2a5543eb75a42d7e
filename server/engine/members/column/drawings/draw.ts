import { groupsOf } from '../../../core/select.ts';
import type { Text } from '../../../core/text.ts';
import { tenths } from '../../../drafting/cut-bars.ts';
import {
  bendingViews,
  callout,
  caption,
  dimension,
  figure,
  joined,
  marked,
  type Scale,
  scaleFor,
  sectionScale,
  sectionView,
} from '../../../drafting/details.ts';
import { type Box, cornersOf, Pen, type Say, SMALL_SIZE } from '../../../drafting/pen.ts';
import { type Draft, numberIn } from '../../../drafting/sheet.ts';
import { text as shared } from '../../../drafting/texts.ts';
import { type Edge, turn } from '../../../section/geometry/plane.ts';
import { geometryOf } from '../geometry.ts';
import type { ColumnContext } from '../model.ts';
import { type ColumnSteel, cutSteel } from '../steel.ts';
import { isAlong } from '../tie-layout.ts';
import { text } from './texts.ts';

type Member = ColumnContext['member'];

const upright = (x: number, from: number, to: number): Edge => [
  [x, from],
  [x, to],
];

/** Seen from −y, with its base at y = 0. Its ties are measured on the left, and its bars drawn apart on the right. */
function liftView(say: Say, member: Member, { main, ties }: ColumnSteel, widthCm: number, scale: Scale): Pen {
  const pen = new Pen('elevation', say);
  const { mm } = scale;
  const [width, height, lap] = [widthCm * mm, 100 * member.lengthM * mm, (member.lap?.lengthCm ?? 0) * mm];
  pen.ring('concrete', cornersOf({ left: 0, right: width, bottom: 0, top: height }));
  for (const y of [0, height]) pen.line('axes', [-2, y], [width + 4, y]);
  for (const x of new Set(member.bars.map(({ xCm }) => tenths(xCm) * mm)))
    pen.line('bars', ...upright(x, 0, height + lap));

  for (const { from, to, count, spacingCm } of ties?.zones ?? []) {
    const cover = ties!.layout.coverCm * mm;
    const first = (from + to - (count - 1) * spacingCm) / 2;
    for (let index = 0; index < count; index += Math.ceil(0.8 / (spacingCm * mm))) {
      const y = (first + index * spacingCm) * mm;
      pen.line('stirrups', [cover, y], [width - cover, y]);
    }
    dimension(pen, upright(-4, from * mm, to * mm), figure(to - from));
    const middle = ((from + to) * mm) / 2;
    const pieces = groupsOf(ties!.set, (bar) => bar);
    pieces.forEach((like, index) => {
      const label = shared('drawing.spaced', {
        bars: marked(count * like.length, like[0]!),
        spacing: spacingCm,
      });
      pen.write(label, [-9, middle + 3.3 * (pieces.length / 2 - index) - 2.4], {
        size: SMALL_SIZE,
        anchor: 1,
      });
    });
  }
  dimension(pen, upright(width + 6, 0, height), figure(100 * member.lengthM));
  if (member.lap) {
    const label = shared('drawing.lap', { length: member.lap.lengthCm });
    dimension(pen, upright(width + 6, height, height + lap), figure(member.lap.lengthCm));
    dimension(pen, upright(width + 12, 0, lap), label);
  }
  for (const { bar } of main) {
    const x = pen.bounds.right + 7;
    pen.line('bars', ...upright(x, 0, height + lap));
    pen.write(callout(bar.count, bar), [x - 1.2, (height + lap) / 2], { anchor: 0.5, vertical: true });
  }
  return caption(pen, shared('drawing.elevation'), scale);
}

function notesOf({ lap, stirrups }: Member, { ties }: ColumnSteel): Text[] {
  const notes = [text(lap ? 'column.drawing.note.lap' : 'column.drawing.note.no-lap')];
  if (lap?.percent && lap.percent < 100)
    notes.push(text('column.drawing.note.staggered', { percent: lap.percent }));
  if (!ties) return notes;
  const { coverCm, hoops, crossTies, unheld } = ties.layout;
  const legs = (axis: 0 | 1): number =>
    2 * hoops.length + crossTies.filter((line) => isAlong(axis, line)).length;
  const isReEntrant = hoops.some((ring) =>
    ring.some((point, index) => turn(ring.at(index - 1)!, point, ring[(index + 1) % ring.length]!) < -1e-6),
  );
  return [
    shared('drawing.note.cover', { cover: tenths(coverCm) }),
    ...notes,
    ...(unheld.length > 0 ? [text('column.drawing.note.unheld', { count: unheld.length })] : []),
    ...(legs(0) < (stirrups?.legsX ?? 0) || legs(1) < (stirrups?.legsY ?? 0)
      ? [text('column.drawing.note.legs')]
      : []),
    ...(isReEntrant ? [text('column.drawing.note.re-entrant')] : []),
  ];
}

/** The stretch that a check's place names, in cm above the base. */
function stretchOf({ lengthM, lap }: Member, place: Text): [number, number] | undefined {
  const heightM =
    { 'column.place.base': 0, 'column.place.top': lengthM, 'column.place.intermediate': lengthM / 2 }[
      place.key
    ] ?? numberIn(place, 'height');
  if (heightM !== undefined) return [100 * heightM, 100 * heightM];
  return place.key.startsWith('column.place.lap-') ? [0, lap?.lengthCm ?? 0] : undefined;
}

function barsAt({ bars }: Member, place: Text, mm: number): Box[] {
  return ['number', 'first', 'second'].flatMap((name) => {
    const bar = bars[(numberIn(place, name) ?? 0) - 1];
    if (!bar) return [];
    const [x, y] = [bar.xCm * mm, bar.yCm * mm];
    return { left: x - 1.5, right: x + 1.5, bottom: y - 1.5, top: y + 1.5 };
  });
}

export function drawColumn({ member }: ColumnContext, say: Say): Draft {
  const geometry = geometryOf(member);
  const { outline } = geometry.section;
  const steel = cutSteel(geometry, member);
  const scale = scaleFor(50, Math.max(100 * member.lengthM, outline.widthCm), 220);
  const lift = liftView(say, member, steel, outline.widthCm, scale);
  const section = sectionView(say, shared('drawing.section'), {
    outline,
    bars: member.bars,
    hoops: steel.ties?.layout.hoops ?? [],
    ties: steel.ties?.layout.crossTies ?? [],
    // One diameter needs one callout. Several are told apart level by level.
    callouts: groupsOf(member.bars, ({ yCm }) => steel.main.length > 1 && Math.round(yCm)).map((level) => ({
      yCm: Math.max(...level.map(({ yCm }) => yCm)),
      label: joined(
        groupsOf(
          level.toSorted((a, b) => a.xCm - b.xCm),
          ({ diameterMm }) => diameterMm,
        ).map((like) => marked(like.length, steel.main.find(({ placed }) => placed.includes(like[0]!))!.bar)),
      ),
    })),
  });
  const { widthCm: width, heightCm: height } = outline;
  return {
    views: [lift, section, ...bendingViews(say, steel.bars, sectionScale(outline))],
    bars: steel.bars,
    facts: shared('drawing.facts', {
      kind: text('column.drawing.kind'),
      size: outline.circle
        ? shared('drawing.diameter', { diameter: width })
        : shared('drawing.size', { width, height }),
      fck: member.concrete.fck,
      steel: member.steel,
    }),
    notes: notesOf(member, steel),
    locate(place) {
      const stretch = stretchOf(member, place);
      if (!stretch)
        return barsAt(member, place, sectionScale(outline).mm).map((box) => ({ view: section, box }));
      const [bottom, top] = [stretch[0] * scale.mm - 2, stretch[1] * scale.mm + 2];
      const box = { left: -2, right: width * scale.mm + 2, bottom, top };
      return [{ view: lift, box, stretchM: [stretch[0] / 100, stretch[1] / 100] }];
    },
  };
}
