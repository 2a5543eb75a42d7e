import {
  areaOf,
  convexCells,
  distanceToRings,
  encloses,
  gapBetween,
  grouped,
  hullOf,
  leastBy,
  meanOf,
  type Ring,
} from '../../../engine/geometry.ts';
import { text } from '../../texts/catalogue.ts';
import { refuseOversize } from '../assemble.ts';
import { type ModelSlab, nameOn, partLetter } from '../model.ts';
import { footprintOf, type Pair, PlanIndex } from '../plan-geometry.ts';
import { beamOf, drawAxisToAxis, indexed, separateBeams } from './beams.ts';
import { placeColumns } from './columns.ts';
import { floorsOf, gapTo, STEP_M } from './floors.ts';
import type { Floor, Part, Parts, Placed, Plate } from './parts.ts';
import type { Source } from './source.ts';
import { toCm } from './space.ts';

/** What is this near may yet be joined, or else is reported by the analysis. */
const NEAR_M = 0.2;
const LEVEL_M = 0.02;
/** More than any member may have. It bounds the work of finding what touches what. */
const MOST_CORNERS = 400;

export const membersOn = ({ columns, beams, slabs }: Floor): Placed[] => [...columns, ...beams, ...slabs];

function slabOf(part: Plate, storey: string): Placed<ModelSlab> {
  const { id, label: name, concrete, outline, holes, ribs, bottomM, topM } = part;
  const pairs = (ring: Ring): Pair[] => ring.map(([x, y]) => [x, y]);

  const shape = {
    outlineM: pairs(outline),
    openingsM: holes.length > 0 ? holes.map(pairs) : undefined,
    ribs,
  };
  const member: ModelSlab = {
    kind: 'slab',
    id,
    name,
    storey,
    concrete,
    thicknessCm: toCm(part.thicknessM),
    ...shape,
  };
  return { member, part, bottomM, topM };
}

/** Where a column passes through a slab there is no opening. */
function closeAroundColumns({ columns, slabs }: Floor, { account }: Source): void {
  const index = indexed(columns);
  const isFilled = (hole: Ring): boolean =>
    index.near(hole).some(({ member }) => {
      const ring = footprintOf(member);
      return hole.every((corner) => encloses(ring, corner) || distanceToRings(corner, [ring]) < LEVEL_M);
    });
  for (const { member } of slabs) {
    const open = member.openingsM?.filter((hole) => !isFilled(hole)) ?? [];
    member.openingsM = open.length > 0 ? open : undefined;
    open.forEach(() => account.read(text('model.read.openings'), member.name));
  }
}

/** A floor is one plate, with no room for a second slab within the first. */
function dropNestedSlabs(floor: Floor, source: Source): void {
  const index = indexed(floor.slabs);
  const liesIn = ({ outlineM: ring }: ModelSlab, { outlineM, openingsM = [] }: ModelSlab): boolean =>
    areaOf(ring) <= areaOf(outlineM) &&
    ring.every((corner) => encloses(outlineM, corner) || distanceToRings(corner, [outlineM]) < LEVEL_M) &&
    encloses(outlineM, meanOf(ring)) &&
    !openingsM.some((hole) => encloses(hole, meanOf(ring)));
  const dropped = new Set<Placed>();
  for (const slab of floor.slabs) {
    const others = index.near(slab.member.outlineM).filter((other) => other !== slab && !dropped.has(other));
    if (!others.some(({ member }) => liesIn(slab.member, member))) continue;
    dropped.add(slab);
    source.leaveOut(slab.part.entity, text('ifc.nested-slab'));
  }
  floor.slabs = floor.slabs.filter((slab) => !dropped.has(slab));
}

/** What rests only on something that was left out would stop the whole analysis. */
function dropUnsupported(floors: readonly Floor[], baseM: number, source: Source): void {
  const known = new Map<Placed, Ring[]>();
  const cellsOf = (item: Placed): Ring[] =>
    known.get(item) ??
    known.set(item, convexCells(footprintOf(item.member).slice(0, MOST_CORNERS))).get(item)!;
  const near = (index: PlanIndex<Placed>, item: Placed): Placed[] =>
    index.near(footprintOf(item.member), NEAR_M);
  const touches = (item: Placed, other: Placed): boolean =>
    gapBetween(cellsOf(item), cellsOf(other)) <= NEAR_M;
  let below = new PlanIndex<Placed>();
  let built: Ring = [[0, 0]];
  floors.forEach((floor, index) => {
    const standing = floor.columns.filter((column) => {
      const { place } = column.member;
      if (index === 0 || place.baseLevelM !== undefined) return true;
      if (near(below, column).some((other) => touches(column, other))) return true;
      // On a slope, a column starts at an upper floor's level, outside the storeys below.
      if (encloses(built, [place.xM, place.yM])) return false;
      place.baseLevelM = column.bottomM - baseM;
      source.account.assumed(text('ifc.founded'), column.member.name);
      return true;
    });
    const held = new Set<Placed>(standing);
    const flat = indexed<Placed>([...floor.beams, ...floor.slabs]);
    for (const item of held)
      for (const other of near(flat, item)) if (!held.has(other) && touches(item, other)) held.add(other);
    for (const item of membersOn(floor))
      if (!held.has(item)) source.leaveOut(item.part.entity, text('model.unsupported'));
    floor.columns = standing;
    floor.beams = floor.beams.filter((each) => held.has(each));
    floor.slabs = floor.slabs.filter((each) => held.has(each));
    below = indexed([...held]);
    const corners = [...held].flatMap(({ member }) => footprintOf(member));
    if (corners.length > 0) built = hullOf(index === 0 ? corners : [...built, ...corners]);
  });
}

/** An element's first member keeps its GlobalId. A label that several storeys use takes the storey's name. */
function identify(floors: readonly Floor[], { account }: Source): void {
  const all = floors.flatMap(membersOn);
  const storeysOf = (items: Placed[]): number => new Set(items.map(({ member }) => member.storey)).size;
  for (const items of grouped(all, ({ part }) => part.entity).values()) {
    const { id, label } = items[0]!.part;
    if (storeysOf(items) > 1) account.changed(text('model.column-split'), label);
    for (const onStorey of grouped(items, ({ member }) => member.storey).values()) {
      if (onStorey.length > 1) account.changed(text('ifc.split'), label);
    }
    items.slice(1).forEach(({ member }, index) => (member.id = `${id}/${index + 2}`));
  }
  for (const [label, items] of grouped(all, ({ part }) => part.label)) {
    const isRepeated = storeysOf(items) > 1;
    for (const [storey, onStorey] of grouped(items, ({ member }) => member.storey))
      onStorey.forEach(({ member }, index) => {
        const name = label + (onStorey.length > 1 ? partLetter(index) : '');
        member.name = isRepeated ? nameOn(name, storey) : name;
      });
  }
}

/** Puts each part on its storey. */
export function place(parts: Parts, source: Source): { baseM: number; floors: Floor[] } {
  const { account } = source;
  refuseOversize('members', Math.max(parts.uprights.length, parts.spans.length, parts.plates.length));
  const { baseM, floors } = floorsOf(parts, source);
  const floorOf = (part: Part): Floor | undefined => {
    const floor = leastBy(floors, ({ levelM }) => gapTo(part, levelM));
    if (!floor || gapTo(part, floor.levelM) > STEP_M)
      return source.leaveOut(
        part.entity,
        text(part.topM - baseM > STEP_M ? 'model.between-floors' : 'model.at-base'),
      );
    if (Math.abs(part.topM - floor.levelM) > LEVEL_M) account.changed(text('model.levelled'), part.label);
    return floor;
  };
  for (const [floor, plates] of grouped(parts.plates, floorOf))
    if (floor) floor.slabs = plates.map((plate) => slabOf(plate, floor.name));
  for (const [floor, spans] of grouped(parts.spans, floorOf)) {
    if (!floor) continue;
    const plates = new PlanIndex<Plate>();
    for (const { part, member } of floor.slabs) plates.add(part as Plate, member.outlineM);
    floor.beams = spans.map((span) => beamOf(span, floor.name, plates, account));
  }
  placeColumns(parts, floors, baseM, source);
  for (const floor of floors) {
    refuseOversize('membersOnStorey', membersOn(floor).length);
    drawAxisToAxis(floor, account);
    separateBeams(floor, source);
    closeAroundColumns(floor, source);
    dropNestedSlabs(floor, source);
  }
  dropUnsupported(floors, baseM, source);
  while (floors.length > 0 && membersOn(floors.at(-1)!).length === 0) floors.pop();
  identify(floors, source);
  for (const { member, part } of floors.flatMap(membersOn)) member.aliases = [part.label, part.entity.name];
  return { baseM, floors };
}
