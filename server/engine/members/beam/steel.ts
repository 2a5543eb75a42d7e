import { roomForBend } from '../../code/anchorage.ts';
import { transverseGrade } from '../../code/materials/steel.ts';
import {
  type BarShape,
  countOver,
  type CutBar,
  CutList,
  hoopAround,
  type SteelQuantity,
  tenths,
  weighed,
  wholeCm,
} from '../../drafting/cut-bars.ts';
import { type Box, cornersOf } from '../../drafting/pen.ts';
import { type BeamNode, isSupport } from './analysis/layout.ts';
import type { Layer } from './model/bars.ts';
import type { BeamModel } from './model/model.ts';
import { bottomOf, topOf } from './model/placement.ts';
import { runsWithin, type Stirrups } from './model/stirrups.ts';

/** Positions here are in cm from the axis of the first support. */
export interface Run {
  from: number;
  to: number;
  count: number;
  bar: CutBar;
}

/** Bars across the beam. `count` is of sets, and `bar` the first of a set. */
export interface CrossRun extends Run {
  spacingCm?: number;
  /** The further legs of each set. */
  ties?: { count: number; bar: CutBar };
}

export interface BeamSteel {
  bars: CutBar[];
  layers: (Run & { layer: Layer })[];
  skin?: Run;
  stirrups: (CrossRun & { stirrups: Stirrups })[];
  hangers: CrossRun[];
  distribution?: CrossRun;
}

/** As far as the anchorage rules count a bar: to the cover of the end support or of the tip, or else to the axis. */
function reachCm({ sideCoverCm }: BeamModel, node: BeamNode): number {
  return isSupport(node) && node.widthM === 0 ? 0 : 50 * node.widthM - sideCoverCm;
}

/** A right-angle hook from the outside: its bend, and a tail of eight diameters (9.4.2.3). */
const hookCm = ({ member }: BeamModel, diameterMm: number): number =>
  roomForBend(diameterMm, member.steel) + 0.35 * diameterMm;

function extentCm(model: BeamModel, from: number, to: number): { from: number; to: number } {
  const { nodes, lengthM } = model.forces.layout;
  const [first, last] = [-reachCm(model, nodes[0]!), 100 * lengthM + reachCm(model, nodes.at(-1)!)];
  const start = from > 0 ? Math.max(first, 100 * from) : first;
  return { from: start, to: Math.max(start + 1, to < lengthM ? Math.min(last, 100 * to) : last) };
}

function shapeOf(model: BeamModel, layer: Layer, straightCm: number): BarShape {
  const hook = layer.isHooked ? hookCm(model, layer.diameterMm) : 0;
  const leg = (given: number, isAtEnd: boolean): number => wholeCm(Math.max(hook, isAtEnd ? given : 0));
  const [start, end] = layer.legsCm;
  return {
    form: 'bar',
    straightCm: wholeCm(straightCm),
    legsCm: [leg(start, layer.start === -Infinity), leg(end, layer.end === Infinity)],
  };
}

/** The outside of a stirrup, from the bottom left of the web: at the cover, or nearer a face if the bars are. */
export function stirrupBox({ section, sideCoverCm, reinforcement }: BeamModel, diameterMm: number): Box {
  const { layers } = reinforcement;
  const side = Math.min(sideCoverCm, section.bw / 2);
  const level = Math.min(sideCoverCm, section.h / 2);
  return {
    left: side,
    right: section.bw - side,
    bottom: Math.max(0, Math.min(level, ...layers.map((layer) => bottomOf(layer) - diameterMm / 10))),
    top: Math.min(
      section.h,
      Math.max(section.h - level, ...layers.map((layer) => topOf(layer) + diameterMm / 10)),
    ),
  };
}

/** A closed loop, and a hooked tie for each further leg. A single leg is a tie alone. */
function cutStirrups(
  model: BeamModel,
  list: CutList,
  count: number,
  { diameterMm, legs = 2 }: { diameterMm: number; legs?: number },
): Pick<CrossRun, 'count' | 'bar' | 'ties'> {
  const box = stirrupBox(model, diameterMm);
  const cut = (each: number, shape: BarShape): CutBar =>
    list.add(each, {
      use: 'transverse',
      grade: transverseGrade(model.member, diameterMm),
      diameterMm,
      shape,
    });
  const tie: BarShape = { form: 'tie', straightCm: tenths(box.top - box.bottom) };
  const bar = cut(count, legs > 1 ? hoopAround(cornersOf(box)) : tie);
  const ties = count * (legs - 2);
  return { count, bar, ...(ties > 0 && { ties: { count: ties, bar: cut(ties, tie) } }) };
}

/** Stirrups stop at the faces of a column or a wall, and run on through a beam. */
function clearSpans({ forces, member }: BeamModel): [number, number][] {
  const inside = (node: BeamNode): number =>
    member.supportKinds?.[node.number - 1] === 'beam' ? 0 : node.widthM / 2;
  return forces.layout.spans.map(({ left, right }) => [left.x + inside(left), right.x - inside(right)]);
}

/** As verified: with no other laps, no waste, and no flange steel, which is the slab's. */
export function cutSteel(model: BeamModel): BeamSteel {
  const { member, section, sideCoverCm } = model;
  const list = new CutList();
  const along = (count: number, diameterMm: number, shape: BarShape): Pick<Run, 'count' | 'bar'> => ({
    count,
    bar: list.add(count, { use: 'longitudinal', grade: member.steel, diameterMm, shape }),
  });
  const layers = model.reinforcement.layers.map((layer) => {
    const { from, to } = extentCm(model, layer.from, layer.to);
    return { layer, from, to, ...along(layer.count, layer.diameterMm, shapeOf(model, layer, to - from)) };
  });
  const whole = extentCm(model, 0, model.forces.layout.lengthM);
  const straight: BarShape = { form: 'bar', straightCm: wholeCm(whole.to - whole.from), legsCm: [0, 0] };
  const skin = member.skin && { ...whole, ...along(2 * member.skin.count, member.skin.diameterMm, straight) };

  const stirrups = clearSpans(model)
    .flatMap((span) => runsWithin(model.stirrupRuns, ...span))
    .flatMap(({ from, to, stirrups }) => {
      if (!stirrups) return [];
      const { spacingCm } = stirrups;
      const count = Math.max(1, countOver(100 * (to - from), spacingCm));
      return {
        from: 100 * from,
        to: 100 * to,
        spacingCm,
        stirrups,
        ...cutStirrups(model, list, count, stirrups),
      };
    });
  const hangers = (member.carriedBeams ?? []).flatMap(({ atM, hangers }) => {
    if (!hangers) return [];
    const from = Math.max(whole.from, 100 * atM - section.h / 2);
    const to = Math.min(whole.to, 100 * atM + section.h / 2);
    return { from, to, ...cutStirrups(model, list, hangers.count, hangers) };
  });

  const steel: BeamSteel = { bars: [], layers, skin, stirrups, hangers };
  if (member.distribution) {
    const { diameterMm, spacingCm } = member.distribution;
    const to = 100 * model.forces.layout.lengthM;
    const count = countOver(to, spacingCm);
    // A strip is cut from a wider slab, so its bars run from side to side.
    const straightCm = wholeCm(member.slab ? section.bw : Math.max(1, section.bw - 2 * sideCoverCm));
    const grade = transverseGrade(member, diameterMm);
    const bar = list.add(count, { use: 'transverse', grade, diameterMm, shape: { form: 'bar', straightCm } });
    steel.distribution = { from: 0, to, count, spacingCm, bar };
  }
  return { ...steel, bars: list.bars };
}

export const steelIn = (model: BeamModel): SteelQuantity[] => weighed(cutSteel(model).bars);
