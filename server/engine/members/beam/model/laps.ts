import type { Combination } from '../../../actions/fields.ts';
import type { Sign } from '../analysis/envelope.ts';
import { positionsAt } from '../analysis/forces.ts';
import { spanAt } from '../analysis/layout.ts';
import { Bars, type Layer } from './bars.ts';
import { steelFor } from './bending-resistance.ts';
import type { BeamModel } from './model.ts';
import { amplification } from './moment-sites.ts';
import { sumOf, worstOf } from '../../../core/select.ts';
import { chordWithTorsion, isSlight } from './torsion-sites.ts';

/** Where one layer ends and hands its force to another that has begun. */
export interface Lap {
  ending: Layer;
  starting: Layer;
  from: number;
  to: number;
  /** In cm²: of the bars lapped here, of the whole chord with them counted once, and what the chord needs. */
  areaCm2: number;
  chordCm2: number;
  neededCm2: number;
  /** Of the chord, with the lapped bars counted once. */
  layers: Layer[];
  combination: Combination;
}

const areaOf = (layers: readonly Layer[]): number => sumOf(layers, ({ areaCm2 }) => areaCm2);

/** The most steel that the chord needs between two sections. Undefined where it is never stretched. */
function demandOn(
  model: BeamModel,
  sign: Sign,
  d: number,
  [from, to]: [number, number],
): { area: number; combination: Combination } | undefined {
  const demands = model.forces.ultimate.flatMap((state) => {
    const within = state.positions.filter(({ x }) => x >= from && x <= to);
    const positions = [...within, ...positionsAt(model.forces.pieces, [from, to])];
    const twist = worstOf(
      model
        .torsionSites()
        .filter(
          ({ shear }) =>
            shear.state === state && positions.some(({ piece }) => piece === shear.position.piece),
        ),
      ({ shear: { position } }) => -Math.abs(position.x - (from + to) / 2),
    );
    return positions.flatMap((position) => {
      const sources = sign > 0 && state.clamped ? [state, state.clamped] : [state];
      const { value, combination } = worstOf(
        sources.map(({ mx }) => mx.extreme(position, sign)),
        (each) => each.value,
      )!;
      const moment = value > state.noise ? value * amplification(model, position.piece.span.isCantilever) : 0;
      const tension = Math.max(0, state.n?.extreme(position, -1).value ?? 0);
      const bent =
        moment > 0
          ? steelFor(model, position.x, sign, moment, d, state.kind) +
            (5 * tension) / model.materials.design(state.kind).fyd
          : 0;
      const area = twist && !isSlight(twist) ? chordWithTorsion(model, twist, bent) : bent;
      return area > 0 ? { area, combination } : [];
    });
  });
  return worstOf(demands, ({ area }) => area);
}

/** Null where the overlap is no lap: the other bars do without one of the two, or the moment needs both at once. */
function lapOf(model: BeamModel, ending: Layer, starting: Layer): Lap | null {
  const { sign } = ending;
  const [from, to] = [starting.start, ending.end];
  const chord = model.reinforcement.layers.filter((layer) => layer.sign === sign);
  const through = areaOf(chord.filter(({ start, end }) => start < from && end > to));
  const before = chord.filter(({ start, end }) => start < from && end >= from);
  const after = chord.filter(({ start, end }) => start <= to && end > to);
  const layers = areaOf(before) <= areaOf(after) ? before : after;
  const { d } = new Bars(layers, model.section).chord(sign)!;
  const needs = (...stretch: [number, number]): ReturnType<typeof demandOn> =>
    demandOn(model, sign, d, stretch);
  if ([from, to].some((x) => (needs(x, x)?.area ?? 0) <= through)) return null;
  if ((needs(from, to)?.area ?? 0) > 1.02 * Math.max(areaOf(before), areaOf(after))) return null;

  const shift = model.shiftIn(spanAt(model.forces.layout, (from + to) / 2));
  // Thin bars lapped to the main ones hand over only what they carry as they meet them.
  const thinEnd = ending.diameterMm < starting.diameterMm ? from : to;
  const demand =
    ending.diameterMm === starting.diameterMm
      ? needs(from - shift, to + shift)
      : needs(thinEnd - shift, thinEnd + shift);
  if (!demand) return null;
  const chordCm2 = areaOf(layers);
  return {
    ending,
    starting,
    from,
    to,
    areaCm2: Math.min(ending.areaCm2, starting.areaCm2),
    chordCm2,
    neededCm2: Math.min(demand.area, chordCm2),
    layers,
    combination: demand.combination,
  };
}

/** Each layer that ends is matched with those that began earliest, which gives every lap its longest length. */
export function lapsOf(model: BeamModel): Lap[] {
  const { layers } = model.reinforcement;
  const starters = layers.filter(({ start }) => start > -Infinity).sort((a, b) => a.start - b.start);
  const free = new Map(starters.map((layer) => [layer, layer.areaCm2]));
  const enders = layers.filter(({ end }) => end < Infinity).sort((a, b) => a.end - b.end);
  return enders.flatMap((ending) => {
    let left = ending.areaCm2;
    return starters.flatMap((starting) => {
      const { sign, start, end } = starting;
      const areaCm2 = Math.min(left, free.get(starting) ?? 0);
      const overlaps =
        sign === ending.sign && start > ending.start && start <= ending.end && end > ending.end;
      const lap = overlaps && areaCm2 > 1e-9 ? lapOf(model, ending, starting) : null;
      if (!lap) return [];
      left -= areaCm2;
      free.set(starting, (free.get(starting) ?? 0) - areaCm2);
      return { ...lap, areaCm2 };
    });
  });
}
