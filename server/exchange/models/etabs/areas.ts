import {
  boundsOf,
  boxesMeet,
  distance,
  distanceToRings,
  encloses,
  type Ring,
  sharedArea,
} from '../../../engine/geometry.ts';
import { excerpt } from '../../findings.ts';
import { text } from '../../texts/catalogue.ts';
import type { Account } from '../account.ts';
import { type ModelMember, type ModelSlab, WEIGHT_PER_CM } from '../model.ts';
import { alongLine, cornersOf, crossings, type Pair, PlanIndex, pointAlong } from '../plan-geometry.ts';
import { DROPPED_M, type Parts } from './frames.ts';
import type { Entry } from './records.ts';
import type { Assigned, Corner } from './source.ts';
import { type Panel, panelsOf, wallsOf } from './walls.ts';

const LEAST_OPENING_M2 = 0.005;
const ON_EDGE_M = 5e-3;
/** Of a line load on one slab. */
const SHORTEST_M = 0.021;

export class Slabs {
  /** By label and storey. */
  readonly byKey = new Map<string, ModelSlab>();
  /** Areas with no section, drawn to carry a load. */
  readonly loadAreas = new Map<string, { storey: string; ring: Pair[] }>();
  private readonly floors = new Map<string, PlanIndex<ModelSlab>>();

  add(key: string, slab: ModelSlab): void {
    this.byKey.set(key, slab);
    const floor = this.floors.get(slab.storey) ?? new PlanIndex<ModelSlab>();
    this.floors.set(slab.storey, floor);
    floor.add(slab, slab.outlineM);
  }

  overlapping(storey: string, ring: Ring): ModelSlab[] {
    const near = this.floors.get(storey)?.near(ring) ?? [];
    return near.filter(
      ({ outlineM }) =>
        boxesMeet(boundsOf(ring), boundsOf(outlineM), 0) && sharedArea(ring, outlineM) > LEAST_OPENING_M2,
    );
  }

  /** The stretches of a line, each with the slab that it lies on. */
  along(storey: string, from: Pair, to: Pair): { slab?: ModelSlab; ends: [Pair, Pair] }[] {
    const length = distance(from, to);
    const stops = (this.floors.get(storey)?.near([from, to], ON_EDGE_M) ?? []).flatMap(({ outlineM }) => [
      ...crossings(from, to, outlineM),
      ...outlineM
        .map((corner) => alongLine(from, to, corner))
        .flatMap(([at, left]) => (Math.abs(left) < ON_EDGE_M ? at : [])),
    ]);
    const stretches: ReturnType<Slabs['along']> = [];
    let start = 0;
    for (const end of [...stops.filter((at) => at < length - SHORTEST_M).sort((a, b) => a - b), length]) {
      if (end < length && end - start < SHORTEST_M) continue;
      const [slab, last] = [this.under(storey, [pointAlong(from, to, (start + end) / 2)]), stretches.at(-1)];
      if (last && last.slab === slab) last.ends[1] = pointAlong(from, to, end);
      else stretches.push({ slab, ends: [pointAlong(from, to, start), pointAlong(from, to, end)] });
      start = end;
    }
    return stretches;
  }

  /** The one that holds all these points. */
  under(storey: string, points: Ring): ModelSlab | undefined {
    return this.floors
      .get(storey)
      ?.near(points.slice(0, 1), ON_EDGE_M)
      .find(({ outlineM }) =>
        points.every((point) => encloses(outlineM, point) || distanceToRings(point, [outlineM]) < ON_EDGE_M),
      );
  }
}

/** Ribs must run along x or y. Axis 1 of a floor is x, turned by its angle. */
function ribsOf(property: Entry, { entry }: Assigned, cm: (...keys: string[]) => number): ModelSlab['ribs'] {
  const angle = (entry.number('ANG') ?? 0) + (property.number('SLABRIBPARALLELTOAXIS') === 2 ? 90 : 0);
  const spacingCm = cm('SLABRIBSPACING', 'SLABRIBSPACING1', 'SLABRIBSPACINGDIR1');
  const isSquare = (cm('SLABRIBSPACING2', 'SLABRIBSPACINGDIR2') || spacingCm) === spacingCm;
  if (angle % 90 !== 0 || !isSquare) return undefined;
  const direction = property.choice('SLABTYPE') === 'WAFFLE' ? 'both' : angle % 180 === 0 ? 'x' : 'y';
  return {
    direction,
    widthCm: (cm('SLABRIBWIDTHTOP') + cm('SLABRIBWIDTHBOTTOM')) / 2,
    spacingCm,
    toppingCm: cm('SLABTHICKNESS'),
  };
}

function slabOf(
  assigned: Assigned,
  corners: Corner[],
  property: Entry,
  { source, sections }: Parts,
): ModelSlab | undefined {
  const { name, label, index, entry } = assigned;
  const type =
    property.choice('PROPTYPE') === 'SLAB'
      ? property.choice('SLABTYPE') || 'SLAB'
      : property.choice('PROPTYPE');
  const unsupported = text('etabs.floor-type', { type: excerpt(type.toLowerCase()) });
  if (!['SLAB', 'DROP', 'WALL', 'RIBBED', 'WAFFLE'].includes(type))
    return source.leaveOut(assigned, unsupported);
  const concrete = sections.concreteOf(property, assigned);
  if ('key' in concrete) return source.leaveOut(assigned, concrete);
  if (index === 0) return source.leaveOut(assigned, text('model.at-base'));
  const drops = corners.map(({ levelM }) => Math.abs(levelM - source.levels[index]!.levelM));
  const drop = Math.max(...drops);
  if (drop > DROPPED_M)
    return source.leaveOut(
      assigned,
      text(drop - Math.min(...drops) > 0.05 ? 'model.ramp' : 'model.between-floors'),
    );
  const cm = (...keys: string[]): number => (property.number(...keys) ?? NaN) * source.m * 100;
  const isRibbed = type === 'RIBBED' || type === 'WAFFLE';
  const ribs = isRibbed ? ribsOf(property, assigned, cm) : undefined;
  if (isRibbed && !ribs) return source.leaveOut(assigned, unsupported);
  if (drop > 1e-3) source.account.changed(text('model.levelled'), name);
  if (!isRibbed && property.choice('ONEWAYLOADDIST') === 'YES')
    source.account.assumed(text('etabs.one-way'), name);
  if (entry.has('SPRINGPROP')) source.account.leftOut(text('etabs.other-support'), name);
  const thicknessCm = isRibbed ? cm('OVERALLDEPTH') : cm('SLABTHICKNESS', 'WALLTHICKNESS', 'TM');
  const outlineM = cornersOf(corners.map(({ at }) => at));
  return {
    kind: 'slab',
    ...source.identity('area', label, index),
    ...concrete,
    outlineM,
    thicknessCm,
    ribs,
    loads: [],
  };
}

/** A drop panel takes the place of the slab over it. Here the slab keeps its thickness, and takes the weight. */
function weighDrop(drop: ModelSlab, key: string, slabs: Slabs, loadCase: string, account: Account): void {
  const over = slabs.overlapping(drop.storey, drop.outlineM);
  if (over.length === 0) return slabs.add(key, drop);
  for (const { name, loads, ribs, thicknessCm } of over) {
    const value = WEIGHT_PER_CM * (drop.thicknessCm - (ribs?.toppingCm ?? thicknessCm));
    if (value > 0) loads?.push({ loadCase, type: 'uniform', value, zoneM: drop.outlineM });
    account.assumed(text('etabs.drop'), name);
  }
}

/** `weightCase` has the self-weight. */
export function readAreas(
  parts: Parts,
  weightCase: string | undefined,
): { members: ModelMember[]; slabs: Slabs } {
  const { source } = parts;
  const { account } = source;
  const properties = source.records.byName('SHELLPROP');
  const slabs = new Slabs();
  const panels: Panel[] = [];
  const drops = new Map<string, ModelSlab>();
  const openings: { assigned: Assigned; storey: string; ring: Pair[] }[] = [];
  for (const assigned of source.assigned('AREA')) {
    const { entry, shape, key, index, name } = assigned;
    const corners = source.cornersOf(assigned);
    const property = properties.get(entry.text('SECTION') ?? '');
    const plan = { storey: source.levels[index]!.name, ring: cornersOf(corners?.map(({ at }) => at) ?? []) };
    // A floor that was drawn with the tool for walls is a panel too.
    const isTall = corners?.some(({ levelM }) => Math.abs(levelM - corners[0]!.levelM) > DROPPED_M);
    const isUpright = (isTall && shape.words[1]?.toUpperCase() === 'PANEL') || plan.ring.length < 3;
    if (!corners) source.leaveOut(assigned, text('model.at-base'));
    else if (entry.choice('OPENING') === 'YES') openings.push({ assigned, ...plan });
    else if (['', 'NONE'].includes(entry.choice('SECTION'))) {
      account.ignored(text('etabs.null'), name);
      if (!isUpright) slabs.loadAreas.set(key, plan);
    } else if (!property) source.leaveOut(assigned, text('model.unknown-section'));
    else if (isUpright) panels.push(...(panelsOf(assigned, corners, property, parts) ?? []));
    else {
      const slab = slabOf(assigned, corners, property, parts);
      if (slab && property.choice('SLABTYPE') === 'DROP') drops.set(key, slab);
      else if (slab) slabs.add(key, slab);
    }
  }
  for (const [key, drop] of drops) {
    if (weightCase === undefined) account.leftOut(text('etabs.floor-type', { type: 'drop' }), drop.name);
    else weighDrop(drop, key, slabs, weightCase, account);
  }
  for (const { assigned, storey, ring } of openings) {
    const cut = ring.length >= 3 ? slabs.overlapping(storey, ring) : undefined;
    for (const slab of cut ?? []) (slab.openingsM ??= []).push(ring);
    if (!cut) account.leftOut(text('model.wall-opening'), assigned.name);
    else if (cut.length === 0) account.ignored(text('model.opening'), assigned.name);
    else account.read(text('model.read.openings'), assigned.name);
  }
  return { members: [...wallsOf(panels, parts), ...slabs.byKey.values()], slabs };
}
