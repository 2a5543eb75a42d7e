import { buildingInputOf } from '../../engine/calculations.ts';
import {
  distance,
  grouped,
  Groups,
  leastBy,
  modelOf,
  sharedArea,
  signedArea,
  sumOf,
} from '../../engine/geometry.ts';
import type { Text } from '../../engine/results.ts';
import type { Findings } from '../findings.ts';
import { text } from '../texts/catalogue.ts';
import type { Admission } from './admission.ts';
import type { ModelMember, ModelSlab } from './model.ts';
import { footprintOf, PlanIndex } from './plan-geometry.ts';
import { mergedSlabs } from './slab-merging.ts';

/** The members as joints and bars, which is how the analysis starts. */
type Survey = ReturnType<typeof modelOf>;

/** What was left out may have carried the next thing. Any fault that is left is the analysis' to report. */
const MOST_ROUNDS = 30;
/** The analysis refuses a slab that has more of its area under another. */
const COVERED = 0.2;

const CAUSES = new Map([
  ['building.fault.floating', text('model.unsupported')],
  ['building.fault.unsupported-slab', text('model.unsupported')],
  ['building.fault.overlap', text('model.overlap')],
]);

/** Undefined where the engine cannot say: the limits of size, or the analysis itself, then tell why. */
function surveyOf(members: readonly ModelMember[], { basis, definitions }: Admission): Survey | undefined {
  try {
    return modelOf(buildingInputOf({ ...basis, members: members.map((each) => definitions.get(each)!) })!);
  } catch {
    return undefined;
  }
}

const sizeOf = (member: ModelMember): number =>
  member.kind === 'beam'
    ? distance(member.place.startM, member.place.endM)
    : Math.abs(signedArea(footprintOf(member)));

const floorsOf = (members: readonly ModelMember[]): ModelSlab[][] => [
  ...grouped(
    members.filter((member) => member.kind === 'slab'),
    ({ storey }) => storey,
  ).values(),
];

/** A floor is one plate, with no room for a second slab on the first. */
function withoutCovered(members: readonly ModelMember[], admission: Admission): ModelMember[] {
  const covered = new Set<ModelMember>();
  for (const floor of floorsOf(members)) {
    const larger = new PlanIndex<ModelSlab>();
    for (const slab of floor.toSorted((a, b) => sizeOf(b) - sizeOf(a))) {
      const ring = slab.outlineM;
      const under = ({ outlineM, openingsM = [] }: ModelSlab): number =>
        sharedArea(ring, outlineM) - sumOf(openingsM, (opening) => sharedArea(ring, opening));
      if (sumOf(larger.near(ring), under) > COVERED * sizeOf(slab)) covered.add(slab);
      else larger.add(slab, ring);
    }
  }
  for (const slab of covered) admission.leaveOut(slab, text('model.overlap'));
  return members.filter((member) => !covered.has(member));
}

/** With the slabs that only their neighbours join to the rest of a floor merged into those. */
function withFloorsJoined(members: ModelMember[], survey: Survey, admission: Admission): ModelMember[] {
  const floors = floorsOf(members);
  const named = new Map(floors.flat().map((slab) => [slab.name, slab]));
  const groups = new Groups<ModelSlab>();
  for (const { slabs } of survey.floors.flatMap(({ parts }) => parts))
    groups.join(slabs.flatMap(({ input, bearings }) => (bearings[0] ? named.get(input.name)! : [])));
  const merged = floors.flatMap((floor) => mergedSlabs(floor, groups, admission));
  if (merged.length === named.size) return members;
  return [
    ...members.filter(({ kind }) => kind !== 'slab'),
    ...merged.flatMap((slab) => (named.get(slab.name) === slab ? slab : admission.admit(slab))),
  ];
}

/** The usual mechanisms that steel leaves behind: a beam on one hinge, and what stands on one pin. */
function looseIn({ floors, beams, towers }: Survey): string[] {
  const underSlabs = new Set<unknown>(
    floors.flatMap(({ slabs }) => slabs.flatMap(({ bearings }) => bearings.map(({ on }) => on))),
  );
  const swinging = beams.filter((beam) => {
    const { contacts, input } = beam;
    const [only, other] = contacts.filter(({ joint }) => joint.below ?? joint.beams.length > 1);
    const isHinged =
      (only === contacts[0] && input.place.hingedStart) ||
      (only === contacts.at(-1) && input.place.hingedEnd);
    return isHinged && !other && !underSlabs.has(beam);
  });
  const pinned = towers.flatMap((joints) => {
    const [column, other] = joints.flatMap(({ isFoundation, above }) => (isFoundation ? above : []));
    return column?.input.place.springs?.rotationalKnmPerRad === 0 && !other ? column : [];
  });
  return [...swinging, ...pinned].map(({ input }) => input.name);
}

/** Without what would stop the whole analysis, which is mostly what rested on members that were left out. */
export function standing(
  given: readonly ModelMember[],
  admission: Admission,
  findings: Findings,
): ModelMember[] {
  let members = withoutCovered(given, admission);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const survey = surveyOf(members, admission);
    if (!survey) break;
    const joined = withFloorsJoined(members, survey, admission);
    const named = new Map(members.map((member) => [member.name, member]));
    const gone = new Map<ModelMember | undefined, Text>();
    for (const name of looseIn(survey)) gone.set(named.get(name), text('model.loose'));
    for (const { cause, members: names } of survey.faults) {
      const suspects = names.flatMap((name) => named.get(name) ?? []);
      if (CAUSES.has(cause.key)) gone.set(leastBy(suspects, sizeOf), CAUSES.get(cause.key)!);
    }
    if (joined !== members) members = joined;
    else if (gone.size === 0) {
      for (const { cause } of survey.gaps) findings.warn(cause);
      break;
    } else {
      for (const [member, cause] of gone) if (member) admission.leaveOut(member, cause);
      members = members.filter((member) => !gone.has(member));
    }
  }
  return members;
}
