import { boundsOf, grouped, outlineOf, type Stretch } from '../../../engine/geometry.ts';
import type { Bar, LayerInput, SlabLayer } from '../../../engine/inputs.ts';
import { UNTOLD } from '../admission.ts';
import type { ModelBeam, ModelColumn, ModelMember, ModelSlab } from '../model.ts';
import { lengthOfBeam } from './beams.ts';
import { rectangle } from './regions.ts';
import { distinct, neighbours, rangeOf, spreadOf, toCm } from './space.ts';

interface Hoop {
  atM: number;
  diameterMm: number;
}

/** The bars that lie in one member, one by one. */
export interface Cage {
  bars: Bar[];
  layers: LayerInput[];
  mesh: (Omit<SlabLayer, 'spacingCm'> & { fromM: number; toM: number; acrossM: number })[];
  stirrups: Hoop[];
  ties: Hoop[];
  /** A column's bars run on past its ends. */
  isLapped?: boolean;
  /** By diameter: 50 for CA-50. */
  grades: Map<number, number>;
}

export const newCage = (): Cage => ({
  bars: [],
  layers: [],
  mesh: [],
  stirrups: [],
  ties: [],
  grades: new Map(),
});

/** Stirrups this near each other are one set. */
const TOGETHER_M = 0.03;
/** Of a beam's depth: bars further from both faces are skin steel. */
const SKIN_DEPTH = 0.25;
/** Bars further apart than this are two bands. */
const WIDEST_SPACING_M = 0.5;
/** A bar that stops this near a slab's edge runs to it. */
const COVER_M = 0.06;

const thinnest = (bars: readonly { diameterMm: number }[]): number =>
  rangeOf(bars.map(({ diameterMm }) => diameterMm))[0];

/** The weakest that the file states. */
function steelOf(bars: readonly { diameterMm: number }[], { grades }: Cage): ModelMember['steel'] {
  const stated = bars.flatMap(({ diameterMm }) => grades.get(diameterMm) ?? []);
  if (stated.length === 0) return undefined;
  const least = Math.min(rangeOf(stated)[0], stated.length < bars.length ? 50 : 60);
  return least === 25 ? 'CA-25' : least === 50 ? 'CA-50' : 'CA-60';
}

/** Stirrups take the steel of the bars, unless the file gives them a weaker one. */
function gradeStirrups(member: ModelColumn | ModelBeam, cage: Cage): void {
  const grade = steelOf(cage.stirrups, cage);
  if (grade && grade < (member.steel ?? UNTOLD.steel)) member.stirrupSteel = grade;
}

/** The widest gap counts, with those at the ends of the clear height. */
export function reinforceColumn(column: ModelColumn, cage: Cage, [footM, headM]: Stretch): void {
  const { bars, stirrups, ties } = cage;
  if (bars.length > 0) {
    column.bars = bars.toSorted((a, b) => a.yCm - b.yCm || a.xCm - b.xCm);
    column.steel = steelOf(bars, cage);
  }
  const levels = distinct(
    stirrups.map(({ atM }) => atM).filter((atM) => atM < headM),
    TOGETHER_M,
  );
  if (levels.length < 2) return;
  const crossTies = Math.floor(
    ties.length /
      distinct(
        stirrups.map(({ atM }) => atM),
        TOGETHER_M,
      ).length,
  );
  column.stirrups = {
    diameterMm: thinnest(stirrups),
    spacingCm: toCm(rangeOf(neighbours([footM, ...levels, headM]).map(spreadOf))[1]),
    crossTies: crossTies || undefined,
  };
  gradeStirrups(column, cage);
}

/** The widest spacing between supports holds throughout, and closer runs are zones. */
function placeStirrups(beam: ModelBeam, { stirrups }: Cage, supports: readonly Stretch[]): void {
  const places = distinct(
    stirrups.map(({ atM }) => atM),
    TOGETHER_M,
  );
  if (places.length < 2) return;
  const clear = ([from, to]: Stretch): Stretch[] =>
    supports.reduce<Stretch[]>(
      (left, [start, end]) =>
        left
          .flatMap(([a, b]): Stretch[] => [
            [a, Math.min(b, start)],
            [Math.max(a, end), b],
          ])
          .filter(([a, b]) => b > a),
      [[from, to]],
    );
  const spacingCm = toCm(
    rangeOf(
      neighbours([0, ...places, lengthOfBeam(beam)])
        .flatMap(clear)
        .map(spreadOf),
    )[1],
  );
  const diameterMm = thinnest(stirrups);
  const diameterAt = new Map(stirrups.map((each) => [each.atM, each.diameterMm]));
  const zones: NonNullable<ModelBeam['stirrupZones']> = [];
  for (const [fromM, toM] of neighbours(places)) {
    const set = {
      diameterMm: Math.min(diameterAt.get(fromM)!, diameterAt.get(toM)!),
      spacingCm: toCm(toM - fromM),
    };
    const last = zones.at(-1);
    if (last?.diameterMm === set.diameterMm && Math.abs(last.spacingCm - set.spacingCm) < 0.1) last.toM = toM;
    else zones.push({ ...set, fromM, toM });
  }
  beam.stirrups = { diameterMm, spacingCm };
  const closer = zones.filter(
    (zone) =>
      (zone.spacingCm < spacingCm - 0.5 || (zone.diameterMm > diameterMm && zone.spacingCm <= spacingCm)) &&
      zone.toM - zone.fromM > 0.015 * zone.spacingCm,
  );
  if (closer.length > 0) beam.stirrupZones = closer;
}

export function reinforceBeam(beam: ModelBeam, cage: Cage, supports: readonly Stretch[]): void {
  const depthCm = Math.max(12, SKIN_DEPTH * outlineOf(beam.section).heightCm);
  const isSkin = ({ offsetCm }: LayerInput): boolean => offsetCm > depthCm;
  const main = cage.layers.filter((each) => !isSkin(each));
  if (main.length > 0) {
    const alike = grouped(main, (layer) => JSON.stringify(layer));
    beam.layers = [...alike.values()].map((bars) => ({ ...bars[0]!, count: bars.length }));
    beam.steel = steelOf(main, cage);
  }
  const skin = cage.layers.filter(isSkin);
  const length = lengthOfBeam(beam);
  // Its count is of one face, and of bars that run the whole length.
  const count = Math.round(
    skin.reduce((sum, { fromM = 0, toM = length }) => sum + toM - fromM, 0) / length / 2 - 0.2,
  );
  if (count > 0) beam.skin = { count, diameterMm: thinnest(skin) };
  placeStirrups(beam, cage, supports);
  gradeStirrups(beam, cage);
}

/** Like bars side by side are a layer, over the rectangle that they cover. */
export function reinforceSlab(slab: ModelSlab, cage: Cage): void {
  const box = boundsOf(slab.outlineM);
  const alike = grouped(cage.mesh, ({ acrossM: _across, fromM, toM, ...rest }) =>
    JSON.stringify([rest, toCm(fromM), toCm(toM)]),
  );
  const layers = [...alike.values()].flatMap((bars) => {
    const { fromM, toM, acrossM: _across, ...layer } = bars[0]!;
    const bands: number[][] = [];
    for (const at of distinct(
      bars.map(({ acrossM }) => acrossM),
      1e-3,
    )) {
      if (at - (bands.at(-1)?.at(-1) ?? -Infinity) > WIDEST_SPACING_M) bands.push([]);
      bands.at(-1)!.push(at);
    }
    return bands
      .filter(({ length }) => length > 1)
      .map((band): SlabLayer => {
        const [, spacingM] = rangeOf(neighbours(band).map(spreadOf));
        const [low, high] = [band[0]! - spacingM, band.at(-1)! + spacingM];
        const [from, to] = [fromM - COVER_M, toM + COVER_M];
        const [left, bottom, right, top] =
          layer.direction === 'x' ? [from, low, to, high] : [low, from, high, to];
        if (left <= box.left && bottom <= box.bottom && right >= box.right && top >= box.top)
          return { ...layer, spacingCm: toCm(spacingM) };
        const [near, far] = [low + spacingM / 2, high - spacingM / 2];
        const zone =
          layer.direction === 'x' ? rectangle(fromM, near, toM, far) : rectangle(near, fromM, far, toM);
        return { ...layer, spacingCm: toCm(spacingM), zoneM: zone.outline.map(([x, y]) => [x, y]) };
      });
  });
  if (layers.length === 0) return;
  slab.layers = layers;
  slab.steel = steelOf(cage.mesh, cage);
}
