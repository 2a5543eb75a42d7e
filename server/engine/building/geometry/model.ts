import { grouped } from '../../core/select.ts';
import { DEFAULT_TOLERANCE_CM } from '../fields.ts';
import type { Bar, Frame, FrameNode, Vector } from '../frame/model.ts';
import { type BuildingInput, type Fault, faultAt, faultOfAll } from '../input.ts';
import { text } from '../texts.ts';
import { beamOf } from './beams.ts';
import { columnOf, stackColumns } from './columns.ts';
import { Groups } from './groups.ts';
import { stiffenHeads } from './heads.ts';
import { joinFloors } from './like-floors.ts';
import { type Beam, type Column, type Floor, isBeam, type Joint, type Slab, type Survey } from './parts.ts';
import { plantColumns, transferSlabs } from './planted.ts';
import { pointOn } from './polygons.ts';
import { sectionFinder } from './sections.ts';
import { slabOf } from './slabs.ts';
import { reportSlips } from './slips.ts';

/** The building as joints and bars. */
export interface Model extends Survey {
  input: BuildingInput;
  floors: Floor[];
  columns: Column[];
  beams: Beam[];
  /** By node. */
  joints: Joint[];
  /** By bar. */
  owners: (Beam | Column)[];
  /** The joints of each structure that stands on its own. */
  towers: Joint[][];
  frame: Frame;
}

function floorsOf(input: BuildingInput, survey: Survey): Floor[] {
  const sectionOf = sectionFinder();
  const byStorey = <Item extends { storey: string }>(items: Item[]): Map<string, Item[]> =>
    grouped(items, ({ storey }) => storey);
  const [columns, beams, slabs] = [byStorey(input.columns), byStorey(input.beams), byStorey(input.slabs)];
  const { storeys } = input.building;
  const floors = storeys.map(({ name, levelM }, index): Floor => ({
    name,
    levelM,
    columns: (columns.get(name) ?? []).map((each) =>
      columnOf(each, sectionOf(each.section), levelM, storeys[index - 1]?.levelM),
    ),
    beams: (beams.get(name) ?? []).map((each) => beamOf(each, sectionOf(each.section))),
    slabs: (slabs.get(name) ?? []).map(slabOf),
    joints: [],
    parts: [],
  }));
  floors.forEach((floor, index) => stackColumns(floor.columns, floors[index - 1]?.columns ?? [], survey));
  joinFloors(floors, survey);
  if (!survey.isPlain) {
    floors.forEach(stiffenHeads);
    plantColumns(floors, survey);
  }
  reportSlips(floors, input, survey);
  return floors;
}

export const jointsOf = (member: Beam | Column): Joint[] =>
  isBeam(member) ? member.contacts.map(({ joint }) => joint) : [member.base, member.top];

/** Finds the floor's parts, and returns its diaphragms: those parts in the plain model, and only their slabs in the full. */
function divide(floor: Floor, { input, isPlain }: Pick<Model, 'input' | 'isPlain'>): Joint[][] {
  const groups = new Groups<Joint>();
  for (const { joints } of floor.slabs) groups.join(joints);
  const slabs = groups.split(floor.joints);
  for (const beam of floor.beams) groups.join(jointsOf(beam));
  // A slab on the middle of its beams holds no joint, and belongs where they do.
  const anchorsOf = ({ joints, bearings }: Slab): Joint[] => [
    ...joints.slice(0, 1),
    ...bearings.flatMap(({ on }) => (isBeam(on) ? on.contacts[0]!.joint : [])),
  ];
  for (const slab of floor.slabs) groups.join(anchorsOf(slab));
  // A floor that is only said to be there, by a load on it, is the textbook's rigid one.
  const isLoaded = input.building.storeyLoads?.some(({ storey }) => storey === floor.name);
  if (isPlain && isLoaded && floor.beams.length + floor.slabs.length === 0) groups.join(floor.joints);
  const slabsOf = grouped(floor.slabs, (slab) => {
    const [first] = anchorsOf(slab);
    return first && groups.leaderOf(first);
  });
  const parts = groups.split(floor.joints);
  floor.parts = parts.map((joints) => ({ joints, slabs: slabsOf.get(groups.leaderOf(joints[0]!)) ?? [] }));
  return (isPlain ? parts : slabs).filter((joints) => joints.length > 1);
}

function nodeOf({ at, levelM, isFoundation, above }: Joint, diaphragm: number | undefined): FrameNode {
  const place: Vector = [at[0], at[1], levelM];
  if (!isFoundation) return { at: place, diaphragm };
  const {
    horizontalKnPerM: level = Infinity,
    verticalKnPerM: vertical = Infinity,
    rotationalKnmPerRad: turning = Infinity,
  } = above[0]?.input.place.springs ?? {};
  return { at: place, diaphragm, springs: [level, level, vertical, turning, turning, Infinity] };
}

function columnBar({ axis: { origin, along }, base, top }: Column): Bar {
  const end = ({ levelM }: Joint): Vector => [origin[0], origin[1], levelM];
  return { nodes: [base.node, top.node], ends: [end(base), end(top)], across: [along[0], along[1], 0] };
}

function beamBars({ axis, contacts, input: { place } }: Beam): Bar[] {
  return contacts.slice(1).map((next, index) => {
    const last = contacts[index]!;
    const end = (at: number): Vector => {
      const point = pointOn(axis, at);
      return [point[0], point[1], last.joint.levelM];
    };
    return {
      nodes: [last.joint.node, next.joint.node],
      ends: [end(last.leave), end(next.enter)],
      across: [-axis.along[1], axis.along[0], 0],
      released: [index === 0 && !!place.hingedStart, index === contacts.length - 2 && !!place.hingedEnd],
    };
  });
}

/** A diaphragm carries no weight, so only bars, and plates under columns, count as a way down. */
function floatingMembers(
  members: readonly (Beam | Column)[],
  joints: readonly Joint[],
  groups: Groups<Joint>,
): Fault[] {
  const grounded = new Set(
    joints.filter(({ isFoundation }) => isFoundation).map((joint) => groups.leaderOf(joint)),
  );
  return members.flatMap((member) => {
    const first = jointsOf(member)[0]!;
    const isOnNothing =
      !isBeam(member) && !first.isFoundation && !first.below && first.beams.length === 0 && !first.hasSlab;
    // A column that starts in the air would hang from the floor above, which nobody means.
    const isFloating = isOnNothing || !grounded.has(groups.leaderOf(first));
    return isFloating ? [faultAt('building.fault.floating', member.input, first.at)] : [];
  });
}

export function modelOf(input: BuildingInput): Model {
  const { model = 'full', toleranceCm = DEFAULT_TOLERANCE_CM, acceptedGaps = [] } = input.building;
  const survey: Survey = { isPlain: model === 'plain', toleranceM: toleranceCm / 100, faults: [], gaps: [] };
  const floors = floorsOf(input, survey);
  const columns = floors.flatMap((floor) => floor.columns);
  const beams = floors.flatMap((floor) => floor.beams);
  const joints = [
    ...columns.map(({ base }) => base).filter(({ isFoundation }) => isFoundation),
    ...floors.flatMap((floor) => floor.joints),
  ];
  joints.forEach((joint, node) => (joint.node = node));

  const diaphragms = floors.flatMap((floor) => divide(floor, { input, ...survey }));
  const diaphragmOf = new Map(
    diaphragms.flatMap((held, index) => held.map((joint) => [joint, index] as const)),
  );
  const frame: Frame = { nodes: joints.map((joint) => nodeOf(joint, diaphragmOf.get(joint))), bars: [] };
  const owners: Model['owners'] = [];
  const groups = new Groups<Joint>();
  for (const member of [...columns, ...beams]) {
    if (isBeam(member)) member.firstBar = owners.length;
    else member.bar = owners.length;
    for (const bar of isBeam(member) ? beamBars(member) : [columnBar(member)]) {
      frame.bars.push(bar);
      owners.push(member);
    }
    groups.join(jointsOf(member));
  }
  for (const { planted = [], bearings } of transferSlabs(floors))
    groups.join([...planted.map(({ base }) => base), jointsOf(bearings[0]!.on)[0]!]);
  const faults = survey.faults.concat(
    columns.length > 0
      ? floatingMembers([...columns, ...beams], joints, groups)
      : faultOfAll(text('building.fault.empty')),
  );
  for (const held of diaphragms) groups.join(held);
  const gaps = survey.gaps.filter(
    ({ cause, storey, members: [name = storey ?? ''] }) =>
      cause.key === 'building.gap.flat-slab' || !acceptedGaps.includes(name),
  );
  return {
    ...survey,
    faults,
    gaps,
    input,
    floors,
    columns,
    beams,
    joints,
    owners,
    towers: groups.split(joints),
    frame,
  };
}
