import { isPlaced } from '../../building/placed.ts';
import { kindOf } from '../kinds.ts';
import type { Member, ProjectBasis } from '../schema.ts';

type Lift = Extract<Member, { kind: 'column' }>;

/** A lift stands on the nearest one of the storey below, if their centroids are this close. */
const SAME_STACK_M = 0.5;

function stacksOf(lifts: readonly Lift[], levelOf: (member: Member) => number): Lift[][] {
  const stacks: Lift[][] = [];
  const open = new Map<number, Set<Lift[]>>();
  for (const lift of lifts) {
    const [{ xM, yM, baseLevelM }, level] = [lift.place!, levelOf(lift)];
    const above = open.get(level + 1);
    let [nearest, gap]: [Lift[] | undefined, number] = [undefined, SAME_STACK_M];
    for (const stack of above ?? []) {
      const place = stack.at(-1)!.place!;
      const own = Math.hypot(place.xM - xM, place.yM - yM);
      if (own <= gap) [nearest, gap] = [stack, own];
    }
    const stack = nearest ?? [];
    if (!above?.delete(stack)) stacks.push(stack);
    stack.push(lift);
    if (baseLevelM === undefined) open.set(level, (open.get(level) ?? new Set<Lift[]>()).add(stack));
  }
  return stacks;
}

function planOf(member: Member): string {
  if (member.kind === 'beam') return JSON.stringify([member.place?.startM, member.place?.endM]);
  return member.kind === 'slab' ? `slab ${JSON.stringify(member.outlineM)}` : member.name;
}

/** What "all" means: every member of a kind that has a design, unless it must be asked for by name. */
export const designable = (members: readonly Member[]): string[] =>
  members
    .filter((member) => kindOf(member).design && !kindOf(member).isDesignedByName)
    .map(({ name }) => name);

/**
 * The members at one place in plan, from the top down; a loose member is alone. Each series is designed apart from the
 * others, and only those with a chosen member are returned.
 */
export function seriesOf(
  { building, members }: ProjectBasis & { members: readonly Member[] },
  chosen: ReadonlySet<string>,
): Member[][] {
  const levels = new Map(building?.storeys.map(({ name }, index) => [name, index]));
  const levelOf = ({ storey }: Member): number => levels.get(storey ?? '') ?? 0;
  const placed = members.filter((each) => isPlaced(each, building)).sort((a, b) => levelOf(b) - levelOf(a));
  const inFloors = new Map<string, Member[]>();
  for (const member of placed.filter(({ kind }) => kind !== 'column'))
    inFloors.set(planOf(member), [...(inFloors.get(planOf(member)) ?? []), member]);
  const lifts = placed.filter((each) => each.kind === 'column');
  const loose = members.filter((each) => !isPlaced(each, building)).map((each) => [each]);
  return [...stacksOf(lifts, levelOf), ...inFloors.values(), ...loose].filter((series) =>
    series.some(({ name }) => chosen.has(name)),
  );
}
