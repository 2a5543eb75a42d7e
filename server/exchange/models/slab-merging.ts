import { isDeepStrictEqual } from 'node:util';
import {
  axisOf,
  distance,
  distanceLeft,
  edgesOf,
  encloses,
  extentAlong,
  grouped,
  Groups,
  leastBy,
  type Point,
  sharedArea,
  signedArea,
  sumOf,
} from '../../engine/geometry.ts';
import { text } from '../texts/catalogue.ts';
import { type Admission, rounded } from './admission.ts';
import { type ModelSlab, WEIGHT_PER_CM } from './model.ts';
import { PlanIndex } from './plan-geometry.ts';
import { type Region, regionsWhere } from './region.ts';
import { simplified } from './slab-outlines.ts';

type Load = NonNullable<ModelSlab['loads']>[number];

const TOUCH_M = 2e-3;
const SHORTEST_SEAM_M = 0.1;

const regionOf = ({ outlineM, openingsM = [] }: ModelSlab): Region => ({
  outline: outlineM,
  holes: openingsM,
});
const ringsOf = ({ outline, holes }: Region): Region['holes'] => [outline, ...holes];
const covers = ({ outline, holes }: Region, point: Point): boolean =>
  encloses(outline, point) && !holes.some((hole) => encloses(hole, point));
const shapeOf = ({ outline, holes }: Region): Pick<ModelSlab, 'outlineM' | 'openingsM'> => ({
  outlineM: simplified(outline),
  openingsM: holes.length > 0 ? holes.map(simplified) : undefined,
});

/** The length along which two slabs meet. */
function seamOf(a: ModelSlab, b: ModelSlab): number {
  const others = ringsOf(regionOf(b)).flatMap(edgesOf);
  return sumOf(ringsOf(regionOf(a)).flatMap(edgesOf), (edge) => {
    const axis = axisOf(...edge);
    const inLine = others.filter((other) =>
      other.every((end) => Math.abs(distanceLeft(axis, end)) < TOUCH_M),
    );
    return sumOf(inLine, (other) => {
      const [from, to] = extentAlong(axis, other);
      return Math.max(0, Math.min(to, distance(...edge)) - Math.max(from, 0));
    });
  });
}

const canJoin = (a: ModelSlab, b: ModelSlab): boolean =>
  isDeepStrictEqual(a.ribs, b.ribs) && (!a.ribs || a.thicknessCm === b.thicknessCm);

/** A zone acts on its own piece alone, though it may be drawn past it. */
function withinPiece(load: Load, { outlineM }: ModelSlab): Load[] {
  const zone = load.type === 'uniform' && load.zoneM;
  if (!zone || sharedArea(zone, outlineM) > Math.abs(signedArea(zone)) - 1e-4) return [load];
  const parts = regionsWhere([zone, outlineM], (point) => encloses(zone, point) && encloses(outlineM, point));
  return parts?.map(({ outline }) => ({ ...load, zoneM: simplified(outline) })) ?? [load];
}

/** What all the pieces have stays on the whole, and the rest of each is a zone. */
function loadsOf(pieces: readonly ModelSlab[], thicknessCm: number, weightCase: string): Load[] {
  const isWhole = (load: Load): boolean => load.type === 'uniform' && !load.zoneM;
  const spread = pieces.map((piece) => [
    ...(piece.loads ?? []).filter(isWhole),
    { loadCase: weightCase, value: WEIGHT_PER_CM * (piece.thicknessCm - thicknessCm) },
  ]);
  const even = [...new Set(spread.flat().map(({ loadCase }) => loadCase))].flatMap((loadCase) => {
    const values = spread.map((loads) =>
      sumOf(loads, (load) => (load.loadCase === loadCase ? load.value : 0)),
    );
    const least = Math.max(0, Math.min(...values));
    const zones = pieces.map(({ outlineM }, index) => ({ value: values[index]! - least, zoneM: outlineM }));
    return [{ value: least }, ...zones]
      .filter(({ value }) => Math.abs(value) > 1e-4)
      .map((load): Load => ({ loadCase, type: 'uniform', ...load }));
  });
  const local = pieces.flatMap((piece) =>
    (piece.loads ?? []).flatMap((load) => (isWhole(load) ? [] : withinPiece(load, piece))),
  );
  return [...even, ...local];
}

/** It has the identity of its largest piece, and the least of their thicknesses and strengths. */
function wholeOf(pieces: readonly ModelSlab[], region: Region, { account, basis }: Admission): ModelSlab {
  const host = leastBy(pieces, ({ outlineM }) => -Math.abs(signedArea(outlineM)))!;
  const { thicknessCm } = leastBy(pieces, (piece) => piece.thicknessCm)!;
  const { concrete } = leastBy(pieces, (piece) => piece.concrete?.fck ?? 0)!;
  const { steel } = leastBy(pieces, (piece) => Number(piece.steel?.slice(3) ?? 50))!;
  for (const piece of pieces) {
    if (piece.thicknessCm > thicknessCm)
      account.assumed(
        text('model.merged-thinner'),
        piece.name,
        rounded([piece.thicknessCm, thicknessCm]).join(),
      );
    else account.changed(text('model.merged'), piece.name);
  }
  const weightCase =
    basis.building?.selfWeightCase ??
    basis.loadCases.find(({ action }) => action === 'permanent')?.name ??
    '';
  const layers = pieces.flatMap(({ layers = [], outlineM }) =>
    layers.map((layer) => ({ ...layer, zoneM: layer.zoneM ?? outlineM })),
  );
  return rounded({
    ...host,
    ...shapeOf(region),
    aliases: pieces.flatMap(({ aliases = [] }) => aliases),
    ...{ thicknessCm, concrete, steel },
    loads: loadsOf(pieces, thicknessCm, weightCase),
    layers: layers.length > 0 ? layers : undefined,
  });
}

/**
 * The analysis joins slabs only through the beams and columns that they share, and programs cut a floor anywhere.
 * So slabs of one floor that meet, and are in different groups, become one: as few as will make one group of them.
 */
export function mergedSlabs(
  slabs: readonly ModelSlab[],
  groups: Groups<ModelSlab>,
  admission: Admission,
): ModelSlab[] {
  const areApart = (a: ModelSlab, b: ModelSlab): boolean => groups.leaderOf(a) !== groups.leaderOf(b);
  if (!slabs.some((slab) => areApart(slab, slabs[0]!))) return [...slabs];
  const index = new PlanIndex<ModelSlab>();
  const seams = slabs.flatMap((a) => {
    const near = index.near(a.outlineM, TOUCH_M).filter((b) => areApart(a, b) && canJoin(a, b));
    index.add(a, a.outlineM);
    return near.map((b) => ({ a, b, length: seamOf(a, b), step: Math.abs(a.thicknessCm - b.thicknessCm) }));
  });
  const wholes = new Groups<ModelSlab>();
  const regions = new Map(slabs.map((slab) => [slab, regionOf(slab)]));
  for (const { a, b, length } of seams.sort((x, y) => x.step - y.step || y.length - x.length)) {
    if (!(length >= SHORTEST_SEAM_M) || !areApart(a, b)) continue;
    const pair = [a, b].map((slab) => regions.get(wholes.leaderOf(slab))!);
    const [union, apart] =
      regionsWhere(pair.flatMap(ringsOf), (point) => pair.some((each) => covers(each, point))) ?? [];
    if (!union || apart) continue;
    const trial = admission.tried(rounded({ ...a, ...shapeOf(union), loads: [], layers: [] }));
    if (!('kind' in trial)) continue;
    groups.join([a, b]);
    wholes.join([a, b]);
    regions.set(wholes.leaderOf(a), union);
  }
  return [...grouped(slabs, (slab) => wholes.leaderOf(slab))].map(([leader, pieces]) =>
    pieces.length > 1 ? wholeOf(pieces, regions.get(leader)!, admission) : leader,
  );
}
