import { joinBeams } from './beams.ts';
import { type Beam, type Column, type Floor, type Joint, newJoint, type Survey } from './parts.ts';
import { seatSlabs, spanDirectionOf } from './slabs.ts';

/** A floor, with the columns that end or start on it and their joints there. */
interface Standing {
  floor: Floor;
  standing: readonly [Column, Joint][];
}

/** All that joining a floor reads. */
function keyOf({ floor: { columns, beams, slabs }, standing }: Standing): string {
  return JSON.stringify([
    columns.length,
    standing.map(([{ input, axis }]) => [input.section, axis]),
    beams.map(({ input: { section, place } }) => [section, place.startM, place.endM]),
    slabs.map(({ input }) => [input.outlineM, input.openingsM, spanDirectionOf(input)]),
  ]);
}

function copyJoining(from: Standing, { floor, standing }: Standing): void {
  const twins = new Map<Beam | Column | Joint, Beam | Column | Joint>();
  const twinOf = <Part extends Beam | Column | Joint>(part: Part): Part => twins.get(part) as Part;
  from.standing.forEach(([column, joint], i) =>
    twins.set(column, standing[i]![0]).set(joint, standing[i]![1]),
  );
  from.floor.beams.forEach((beam, i) => twins.set(beam, floor.beams[i]!));
  floor.joints = from.floor.joints.map((model) => {
    if (!twins.has(model)) twins.set(model, newJoint(model.at, floor.levelM));
    const joint = twinOf(model);
    joint.beams = model.beams.map(twinOf);
    joint.hasSlab = model.hasSlab;
    return joint;
  });
  for (const beam of from.floor.beams) {
    twinOf(beam).contacts = beam.contacts.map((each) => ({
      ...each,
      joint: twinOf(each.joint),
      column: each.column && twinOf(each.column),
    }));
  }
  from.floor.slabs.forEach(({ bearings, joints }, i) => {
    floor.slabs[i]!.bearings = bearings.map((each) => ({ ...each, on: twinOf(each.on) }));
    floor.slabs[i]!.joints = joints.map(twinOf);
  });
}

/** Gives each floor its joints, its beams their contacts and its slabs their bearings. Like floors are joined once. */
export function joinFloors(floors: readonly Floor[], survey: Survey): void {
  const joined = new Map<string, Standing>();
  const reported = (): number => survey.faults.length + survey.gaps.length;
  floors.forEach((floor, index) => {
    const planted = (floors[index + 1]?.columns ?? []).filter(
      ({ base }) => !base.below && !base.isFoundation,
    );
    const standing = [
      ...floor.columns.map((column): [Column, Joint] => [column, column.top]),
      ...planted.map((column): [Column, Joint] => [column, column.base]),
    ];
    const own = { floor, standing };
    const [key, before] = [keyOf(own), reported()];
    if (joined.has(key)) return copyJoining(joined.get(key)!, own);
    joinBeams(floor.beams, standing, floor.levelM, survey);
    seatSlabs(floor, survey);
    const onBeams = floor.beams.flatMap(({ contacts }) => contacts.map(({ joint }) => joint));
    floor.joints = [...new Set([...standing.map(([, joint]) => joint), ...onBeams])];
    // What is wrong is said of every floor that has it, by its own members' names.
    if (reported() === before) joined.set(key, own);
  });
}
