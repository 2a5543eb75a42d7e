import type { Text } from '../../../core/text.ts';
import { bendingViews, caption, scaleFor, sectionScale, sectionView } from '../../../drafting/details.ts';
import { type Box, Pen, type Say } from '../../../drafting/pen.ts';
import { type Draft, numberIn } from '../../../drafting/sheet.ts';
import { text as shared } from '../../../drafting/texts.ts';
import { isSupport } from '../analysis/layout.ts';
import type { BeamModel } from '../model/model.ts';
import { cutSteel } from '../steel.ts';
import { drawElevation } from './elevation.ts';
import { cutsOf } from './sections.ts';
import { text } from './texts.ts';

/** The length of an A0 sheet, less its margins. */
const LONGEST_MM = 1100;

function notesOf({ member, forces, sideCoverCm }: BeamModel): Text[] {
  const { nodes } = forces.layout;
  const lacksWidth = [nodes[0]!, nodes.at(-1)!].some((node) => isSupport(node) && node.widthM === 0);
  const { flangeSteel: flange, steel, layers, deflection } = member;
  return [
    shared('drawing.note.cover', { cover: sideCoverCm }),
    ...(lacksWidth ? [text('beam.drawing.note.widths')] : []),
    ...(flange
      ? [text('beam.drawing.note.flange', { diameter: flange.diameterMm, spacing: flange.spacingCm })]
      : []),
    ...(steel === 'CA-25' && layers.some(({ hooked }) => hooked)
      ? [text('beam.drawing.note.plain-hooks')]
      : []),
    ...(deflection?.cambersMm ?? []).flatMap((camber, index) =>
      camber > 0 ? text('beam.drawing.note.camber', { span: index + 1, camber }) : [],
    ),
  ];
}

/** The stretch that a check's place names, in m. */
function stretchOf({ forces: { layout } }: BeamModel, place: Text): [number, number] | undefined {
  const [x, from, to, number] = ['x', 'from', 'to', 'number'].map((name) => numberIn(place, name));
  if (x !== undefined) return [x, x];
  if (from !== undefined && to !== undefined) return [from, to];
  if (place.key.startsWith('beam.face.')) return [0, layout.lengthM];
  if (place.key.startsWith('beam.place.support')) {
    const node = layout.nodes.find((each) => each.number === number);
    return node && [node.x - node.widthM / 2, node.x + node.widthM / 2];
  }
  const span = place.key.startsWith('beam.place.span') ? layout.spans[(number ?? 0) - 1] : undefined;
  return span && [span.left.x, span.right.x];
}

function boxOn(model: BeamModel, place: Text, stretch: [number, number], mm: number): Box {
  const height = model.section.h * mm;
  return {
    left: 100 * stretch[0] * mm - 2.5,
    right: 100 * stretch[1] * mm + 2.5,
    bottom: place.key.endsWith('top') ? height / 2 : -1.5,
    top: place.key.endsWith('bottom') ? height / 2 : height + 1.5,
  };
}

export function drawBeam(model: BeamModel, say: Say): Draft {
  const { member, section } = model;
  const steel = cutSteel(model);
  const scale = scaleFor(50, 100 * model.forces.layout.lengthM, LONGEST_MM);
  const cuts = cutsOf(model, steel);
  const pen = new Pen('elevation', say);
  drawElevation(
    { pen, model, steel, scale },
    cuts.flatMap(({ name, xs }) => xs.map((x) => ({ name, x }))),
  );
  return {
    views: [
      caption(pen, shared('drawing.elevation'), scale),
      ...cuts.map(({ name, cut }) => sectionView(say, shared('drawing.cut', { name }), cut)),
      ...bendingViews(say, steel.bars, sectionScale(section.outline)),
    ],
    bars: steel.bars,
    facts: shared('drawing.facts', {
      kind: text(member.slab ? 'beam.drawing.strip' : 'beam.drawing.kind'),
      size: shared('drawing.size', { width: section.bw, height: section.h }),
      fck: member.concrete.fck,
      steel: member.steel,
    }),
    notes: notesOf(model),
    locate(place) {
      const stretchM = stretchOf(model, place);
      return stretchM ? [{ view: pen, box: boxOn(model, place, stretchM, scale.mm), stretchM }] : [];
    },
  };
}
