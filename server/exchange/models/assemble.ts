import { distance, edgesOf, grouped, Groups, signedArea, sumOf } from '../../engine/geometry.ts';
import {
  buildingLimits,
  inputLimits,
  type LoadCase,
  type Member,
  type ProjectBasis,
} from '../../engine/inputs.ts';
import { type Findings, Unreadable } from '../findings.ts';
import { text } from '../texts/catalogue.ts';
import type { Account } from './account.ts';
import { Admission, rounded, UNTOLD } from './admission.ts';
import { trimmedWalls } from './embedded.ts';
import { fit } from './fit.ts';
import type { Model, ModelFormat, ModelMember, ModelSlab } from './model.ts';
import { mergedSlabs } from './slab-merging.ts';
import { withPlainOutline } from './slab-outlines.ts';
import { standing } from './standing.ts';
import { doubtUpwardLoads } from './upward.ts';

/** A member as the model tells it, and as the project would hold it. */
export interface Assembled {
  read: ModelMember;
  definition: Member;
}

export interface Assembly {
  format: ModelFormat;
  /** With the model's own building, and none of the team's settings. */
  basis: ProjectBasis;
  fck?: number;
  /** For the gaps that the analysis will report. */
  findings: Findings;
  /** Whether an earlier import was given a member's fck. */
  hadFck: (id: string) => boolean;
}

export const FCK = { least: 20, most: 90 };
/** Room for what tells two like names apart. */
const NAME_LENGTH = inputLimits.nameLength - 10;
const SOURCE_ID_LENGTH = 380;
/** The engine takes no narrower slab. */
const SLIVER_M = 0.2;

const printable = (written: string, length: number): string =>
  written
    .normalize()
    .slice(0, length)
    .replace(/[\p{Cc}\p{Cs}]/gu, ' ')
    .trim();

/** Gives each name once, and a repeated one as `P1 (2)`. */
export function uniqueNamer(taken: Iterable<string> = []): (name: string) => string {
  const uses = new Map([...taken].map((name) => [name, 1]));
  return (name) => {
    let unique = name;
    while (uses.has(unique)) unique = `${name} (${uses.set(name, uses.get(name)! + 1).get(name)})`;
    uses.set(unique, 1);
    return unique;
  };
}

/** Rounding must not push a load off the end of its beam. */
function withinLength(member: ModelMember): ModelMember {
  if (member.kind !== 'beam' || !member.loads) return member;
  const length = Math.floor(1e6 * distance(member.place.startM, member.place.endM)) / 1e6;
  const loads = member.loads.map((load) => {
    if ('atM' in load) return Math.abs(load.atM - length) < 1e-3 ? { ...load, atM: length } : load;
    const { fromM = 0, toM = length, ...rest } = load;
    return { ...rest, ...(fromM !== 0 && { fromM }), ...(Math.abs(toM - length) >= 1e-3 && { toM }) };
  });
  return { ...member, loads };
}

function concreteOf(
  { concrete, name, id }: ModelMember,
  { fck, hadFck }: Assembly,
  account: Account,
): ModelMember['concrete'] {
  if (!concrete) {
    if (fck !== undefined) return { fck };
    if (!hadFck(id)) account.assumed(text('model.no-fck', UNTOLD.concrete), name);
    return undefined;
  }
  if (concrete.fck < FCK.least - 0.05)
    account.assumed(text('model.weak-concrete', { fck: FCK.least }), name, concrete.fck.toFixed(1));
  if (concrete.fck > FCK.most) account.changed(text('model.strong-concrete', { fck: FCK.most }), name);
  return {
    ...concrete,
    fck: Math.min(FCK.most, Math.max(FCK.least, Math.floor(concrete.fck * 100 + 1e-3) / 100)),
  };
}

export function refuseOversize(what: 'storeys' | 'members' | 'membersOnStorey', count: number): void {
  const limit = buildingLimits[what];
  if (count > limit) throw new Unreadable(text(`model.too-many.${what}`, { limit }));
}

/** The model's own cases, and one for the self-weight if it has none. */
export function loadCasesOf({ loadCases }: Model, stored: readonly LoadCase[]): LoadCase[] {
  const all = [...loadCases, ...stored];
  if (all.some(({ action }) => action === 'permanent')) return loadCases;
  return [{ name: uniqueNamer(all.map(({ name }) => name))('G'), action: 'permanent' }, ...loadCases];
}

const isSliver = ({ outlineM }: ModelSlab): boolean =>
  2 * Math.abs(signedArea(outlineM)) < SLIVER_M * sumOf(edgesOf(outlineM), (edge) => distance(...edge));

/** A strip that is too narrow to be a slab goes to its neighbour. */
function withoutSlivers(members: ModelMember[], admission: Admission): ModelMember[] {
  const slabs = members.filter((member) => member.kind === 'slab');
  if (!slabs.some(isSliver)) return members;
  const groups = new Groups<ModelSlab>();
  groups.join(slabs.filter((slab) => !isSliver(slab)));
  const floors = [...grouped(slabs, ({ storey }) => storey).values()];
  return [
    ...members.filter(({ kind }) => kind !== 'slab'),
    ...floors.flatMap((floor) => mergedSlabs(floor, groups, admission)),
  ];
}

/** The members that the engine takes and that stand, fitted. The account has the rest. */
export function assemble(model: Model, assembly: Assembly, account: Account): Assembled[] {
  refuseOversize('members', model.members.length);
  for (const floor of grouped(model.members, ({ storey }) => storey).values())
    refuseOversize('membersOnStorey', floor.length);
  doubtUpwardLoads(model, account);
  const admission = new Admission(assembly.basis, account);
  const admit = (member: ModelMember): ModelMember[] => admission.admit(withinLength(rounded(member)));
  const [nameOf, idOf] = [uniqueNamer(), uniqueNamer()];
  const named = model.members.map((read) => {
    const name = nameOf(printable(read.name, NAME_LENGTH) || read.kind);
    if (name !== read.name) account.changed(text('model.renamed'), name);
    const id = idOf(printable(`${assembly.format}:${read.id}`, SOURCE_ID_LENGTH));
    const member = { ...read, name, id, aliases: [name, read.name, ...(read.aliases ?? [])] };
    member.concrete = concreteOf(member, assembly, account);
    return member.kind === 'slab' ? withPlainOutline(member, account) : member;
  });
  const sound = withoutSlivers(named, admission).flatMap(admit);
  const walls = trimmedWalls(sound, account);
  const members = sound.flatMap((member) => walls.get(member)?.flatMap(admit) ?? member);
  const moved = fit(members, model.storeys, account);
  const fitted = members.flatMap((member) => (moved.has(member) ? admit(member) : member));
  return standing(fitted, admission, assembly.findings).map((read) => {
    account.read(text(`model.read.${read.kind}`), read.name);
    const loads: { loadCase: string }[] = read.loads ?? [];
    for (const { loadCase } of loads) account.read(text('model.read.loads', { loadCase }), read.name);
    return { read, definition: admission.definitions.get(read)! };
  });
}
