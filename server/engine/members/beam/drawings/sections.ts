import { groupsOf, sumOf } from '../../../core/select.ts';
import { type Cut, joined, marked } from '../../../drafting/details.ts';
import { type Box, cornersOf } from '../../../drafting/pen.ts';
import type { Edge } from '../../../section/geometry/plane.ts';
import { isSupport, spansBeside } from '../analysis/layout.ts';
import { Bars } from '../model/bars.ts';
import type { BeamModel } from '../model/model.ts';
import { fullSection, rowsOf } from '../model/placement.ts';
import type { Stirrups } from '../model/stirrups.ts';
import { type BeamSteel, stirrupBox } from '../steel.ts';

const MOST_CUTS = 8;
const PAST_THE_FACE_CM = 15;

/** A stirrup and its further legs, in the section's coordinates. */
export function tiesOf(
  model: BeamModel,
  stirrups: Pick<Stirrups, 'diameterMm' | 'legs'> | null | undefined,
): Pick<Cut, 'hoops'> & { box: Box; crossTies: Edge[] } {
  const { section } = model;
  const { diameterMm = 0, legs = 0 } = stirrups ?? {};
  const web = (section.bf - section.bw) / 2;
  const inWeb = stirrupBox(model, diameterMm);
  const box = { ...inWeb, left: inWeb.left + web, right: inWeb.right + web };
  const inner = legs === 1 ? 1 : Math.max(0, legs - 2);
  const crossTies = Array.from({ length: inner }, (_, index): Edge => {
    const at = box.left + ((box.right - box.left) * (index + 1)) / (inner + 1);
    return [
      [at, box.bottom],
      [at, box.top],
    ];
  });
  return { box, hoops: legs > 1 ? [cornersOf(box)] : [], crossTies };
}

function cutAt(model: BeamModel, steel: BeamSteel, x: number): Cut {
  const { section } = model;
  const isHere = ({ from, to }: { from: number; to: number }): boolean => from <= x && x <= to;
  // The longest bars take the corners.
  const runs = steel.layers.filter(isHere).sort((a, b) => b.to - b.from - (a.to - a.from));
  const layers = runs.map(({ layer }) => layer);
  const bars: Cut['bars'][number][] = [...fullSection(model, new Bars(layers, section)).bars];
  const callouts = rowsOf(layers).map((row) => {
    const alike = groupsOf(
      runs.filter(({ layer }) => row.includes(layer)),
      ({ bar }) => bar,
    );
    const label = joined(
      alike.map((like) =>
        marked(
          sumOf(like, ({ count }) => count),
          like[0]!.bar,
        ),
      ),
    );
    return { yCm: row[0]!.yCm, label };
  });

  const stirrups = steel.stirrups.find(isHere)?.stirrups;
  const { box, hoops, crossTies: ties } = tiesOf(model, stirrups);

  if (steel.skin) {
    const { count, bar } = steel.skin;
    const inset = (stirrups?.diameterMm ?? 0) / 10 + bar.diameterMm / 20;
    for (let index = 1; index <= count / 2; index++) {
      const yCm = box.bottom + ((box.top - box.bottom) * index) / (count / 2 + 1);
      for (const xCm of [box.left + inset, box.right - inset])
        bars.push({ xCm, yCm, diameterMm: bar.diameterMm });
    }
    callouts.push({ yCm: section.h / 2, label: marked(count, bar) });
  }
  return { outline: section.outline, bars, hoops, ties, callouts };
}

/** At the middle of each span and beside each support that is held or continuous. Equal cuts share a letter. */
export function cutsOf(model: BeamModel, steel: BeamSteel): { name: string; cut: Cut; xs: number[] }[] {
  const { layout } = model.forces;
  const xs = layout.spans.flatMap(({ left, right, lengthM }) => {
    const isHeld = (node: typeof left): boolean =>
      isSupport(node) && (node.rotational > 0 || spansBeside(layout, node).length > 1);
    const beside = (node: typeof left): number => Math.min(50 * node.widthM + PAST_THE_FACE_CM, 25 * lengthM);
    return [
      ...(isHeld(left) ? [100 * left.x + beside(left)] : []),
      50 * (left.x + right.x),
      ...(isHeld(right) && right === layout.nodes.at(-1) ? [100 * right.x - beside(right)] : []),
    ];
  });
  const cuts = xs.map((x) => ({ x, cut: cutAt(model, steel, x) }));
  return groupsOf(cuts, ({ cut: { callouts, hoops, ties } }) => JSON.stringify([callouts, hoops, ties]))
    .slice(0, MOST_CUTS)
    .map((like, index) => ({
      name: 'ABCDEFGH'.charAt(index),
      cut: like[0]!.cut,
      xs: like.map(({ x }) => x),
    }));
}
