import { isDeepStrictEqual } from 'node:util';
import { grouped } from '../../engine/geometry.ts';
import { formatPath, type Member, type ProjectBasis } from '../../engine/inputs.ts';
import type { Findings } from '../findings.ts';
import type { Answers } from '../reading/options.ts';
import { text } from '../texts/catalogue.ts';
import { LISTED_NAMES } from './account.ts';
import { tryMember, UNTOLD } from './admission.ts';
import { type Assembled, uniqueNamer } from './assemble.ts';
import { describeEntry } from './building.ts';
import type { ModelFormat } from './model.ts';
import { type Parts, threeWay, wasTold, wasToldAs } from './three-way.ts';

export type Change = 'added' | 'moved' | 'changed' | 'unchanged' | 'removed';

export interface Revised {
  member: Member;
  change: Change;
  before?: Member;
  /** The names by which the account knows it. */
  aliases?: string[];
  /** The keys that both the designer and the team changed. */
  conflicts?: string[];
}

type Fields = Record<string, unknown>;
interface Load {
  loadCase: string;
}

const IDENTITY = ['kind', 'name', 'sourceId', 'sourceDigest'];
const POSITION = ['storey', 'place', 'outlineM'];
/** Half of one side's and half of the other's would be a place that nobody meant. */
const COORDINATES = ['xM', 'yM', 'rotationDeg', 'startM', 'endM'];
const LOADS = 'loads/';
const DEFAULTS: Parts = new Map<string, unknown>([
  ['concrete', UNTOLD.concrete.fck],
  ['steel', UNTOLD.steel],
]);

const picked = (fields: Fields, isWanted: (key: string) => boolean): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([key, value]) => value !== undefined && isWanted(key)));
const loadsOf = (fields: Fields): Load[] => (fields.loads ?? []) as Load[];

/** Its keys, with a place's hinges and springs, a concrete's modulus and the loads of each case apart. */
function partsOf(fields: Fields): Map<string, unknown> {
  const { place, concrete, loads: _loads, ...rest } = picked(fields, (key) => !IDENTITY.includes(key));
  const parts = new Map(Object.entries(rest));
  for (const [key, value] of Object.entries(place ?? {}))
    if (!COORDINATES.includes(key)) parts.set(`place.${key}`, value);
  if (place)
    parts.set(
      'place',
      picked(place as Fields, (key) => COORDINATES.includes(key)),
    );
  const { fck = concrete, ecs } = (concrete ?? {}) as Fields;
  parts.set('concrete', fck).set('concrete.ecs', ecs);
  for (const [name, loads] of grouped(loadsOf(fields), ({ loadCase }) => loadCase))
    parts.set(LOADS + name, loads);
  return parts;
}

/** Takes out of the parts the loads that the team put after the model's own, which are no edit of those. */
function addedLoads(ours: Map<string, unknown>, theirs: Parts, digest: string | undefined): Set<Load> {
  const added = new Set<Load>();
  for (const [key, value] of ours) {
    if (!key.startsWith(LOADS)) continue;
    const loads = value as Load[];
    const last = loads.findLastIndex((_, index) => wasToldAs(digest, key, loads.slice(0, index + 1)));
    if (last < 0) {
      // The model had none in this case. The designer's new ones may be the team's own, so it stays a conflict.
      const told = (theirs.get(key) ?? []) as Load[];
      const isNew = (load: Load): boolean => !told.some((each) => isDeepStrictEqual(each, load));
      if (digest !== undefined && !wasTold(digest, key))
        for (const load of loads.filter(isNew)) added.add(load);
      continue;
    }
    ours.set(key, loads.slice(0, last + 1));
    for (const load of loads.slice(last + 1)) added.add(load);
  }
  return added;
}

function overlaid(
  ours: Fields,
  theirs: Fields,
  taken: ReadonlySet<string>,
  added: ReadonlySet<Load>,
): Fields {
  const mixed = (old: unknown, fresh: unknown, isTaken: (key: string) => boolean): Fields => ({
    ...picked((typeof old === 'object' ? old : {}) as Fields, (key) => !isTaken(key)),
    ...picked((fresh ?? {}) as Fields, isTaken),
  });
  const takes = (field: string): boolean => [...taken].some((key) => fieldOf(key) === field);
  const merged = mixed(ours, theirs, (key) => taken.has(key));
  if (takes('place'))
    merged.place = mixed(ours.place, theirs.place, (key) =>
      taken.has(COORDINATES.includes(key) ? 'place' : `place.${key}`),
    );
  // A modulus belongs to its class, and a concrete of the library has its own.
  if (taken.has('concrete') || (takes('concrete') && typeof ours.concrete === 'object'))
    merged.concrete = mixed(
      ours.concrete,
      theirs.concrete,
      (key) => key === 'ecs' || (key === 'fck' && taken.has('concrete')),
    );
  const isTaken = ({ loadCase }: Load): boolean => taken.has(LOADS + loadCase);
  if (takes('loads'))
    merged.loads = [
      ...loadsOf(theirs).filter(isTaken),
      ...loadsOf(ours).filter((load) => !isTaken(load) || added.has(load)),
    ];
  return merged;
}

const fieldOf = (part: string): string => part.split(/[./]/, 1)[0]!;

export interface Revision {
  format: ModelFormat;
  members: readonly Assembled[];
  loadCases: ReadonlySet<string>;
  answers: Answers;
  /** The last import had the same members, so those that the project lacks were removed by the team. */
  isSameSet: boolean;
}

function merged(
  before: Member,
  told: Fields,
  { loadCases, answers }: Revision,
): { fields: Fields; conflicts: string[] } {
  const [ours, theirs] = [partsOf(before), partsOf(told)];
  const added =
    answers.teamEdits === 'replace' ? new Set<Load>() : addedLoads(ours, theirs, before.sourceDigest);
  const isOwned = (key: string): boolean =>
    key.startsWith(LOADS) ? loadCases.has(key.slice(LOADS.length)) : /^(openingsM|ribs|place)/.test(key);
  const sides = { digest: before.sourceDigest, ours, theirs, defaults: DEFAULTS, isOwned };
  const { taken, conflicts, digest } = threeWay(sides, answers);
  // A member of an earlier release gets its digest with its first change.
  const isUntouched = before.sourceId === told.sourceId && taken.size + conflicts.length === 0;
  const sourceDigest = isUntouched && !before.sourceDigest ? undefined : digest;
  const fields = { ...overlaid(before, told, taken, added), sourceId: told.sourceId, sourceDigest };
  return { fields: picked(fields, () => true), conflicts: [...new Set(conflicts.map(fieldOf))] };
}

/** What the team added may not fit the new revision. It gives way with a warning, and stays in the history. */
function settled(fields: Fields, told: Fields, basis: ProjectBasis, findings: Findings): Member | undefined {
  const result = tryMember(fields, basis);
  if ('kind' in result) return result;
  const key = String(result.path[0] ?? '');
  const params = { name: String(fields.name), path: formatPath(result.path), cause: result.cause };
  // Loads are never dropped: the member would pass without them.
  if (isDeepStrictEqual(fields[key], told[key]) || key === 'loads') {
    findings.problem(text('model.edits-misfit', { cause: text('table.invalid', params) }), {
      option: 'teamEdits',
    });
    return undefined;
  }
  findings.warn(text('model.no-longer-fits', { ...params, path: key }));
  return settled(
    picked({ ...fields, [key]: told[key] }, () => true),
    told,
    basis,
    findings,
  );
}

function changeOf(before: Member | undefined, member: Member): Change {
  if (!before) return 'added';
  if (isDeepStrictEqual(before, member)) return 'unchanged';
  const isMoved = POSITION.some(
    (key) => !isDeepStrictEqual((before as Fields)[key], (member as Fields)[key]),
  );
  return isMoved ? 'moved' : 'changed';
}

/** A label that passes from a column to a beam names another member. */
export const identityOf = ({ kind, sourceId }: Member): string => `${kind} ${sourceId}`;

function hasTeamWork(member: Member): boolean {
  const isWork = (key: string): boolean => key === 'bars' || key === 'layers' || key.startsWith(LOADS);
  return [...partsOf(member)].some(
    ([key, value]) =>
      isWork(key) && (value as unknown[]).length > 0 && !wasToldAs(member.sourceDigest, key, value),
  );
}

/** A new label or storey name in the file is a new member, which has none of the team's work on the old one. */
function warnOfLostWork(removed: readonly Member[], findings: Findings): void {
  const names = removed
    .filter((member) => member.sourceDigest && hasTeamWork(member))
    .map(({ name }) => name);
  const entry = {
    cause: text('model.removed-with-work'),
    count: names.length,
    names: names.slice(0, LISTED_NAMES),
  };
  if (names.length > 0) findings.warn(describeEntry(entry));
}

/** Matches by identity, and else by name with a member of the same kind that no model has claimed. */
export function revise(
  revision: Revision,
  stored: readonly Member[],
  basis: ProjectBasis,
  findings: Findings,
): Revised[] {
  const { format, members, answers, isSameSet } = revision;
  const ids = new Set(members.map(({ definition }) => identityOf(definition)));
  // A copy made in the editor has the identity too. The first is the model's, and the copy is the team's own.
  const byId = new Map(stored.toReversed().map((member) => [identityOf(member), member]));
  const unclaimed = new Map(
    stored.filter((each) => !ids.has(identityOf(each))).map((each) => [each.name, each]),
  );
  const nameOf = uniqueNamer(stored.map(({ name }) => name));
  const revised = members.flatMap(({ read, definition }): Revised[] => {
    const before = [byId.get(identityOf(definition)), unclaimed.get(read.name)].find(
      (each) => each?.kind === read.kind,
    );
    if (before) unclaimed.delete(before.name);
    else if (isSameSet && answers.teamEdits !== 'replace') {
      findings.warn(text('model.stays-removed', { name: read.name }));
      return [];
    }
    const told = picked(definition, (key) => key in read || key === 'sourceId');
    const sides = { digest: '', ours: new Map(), theirs: partsOf(told), isOwned: () => false };
    const { fields, conflicts } = before
      ? merged(before, told, revision)
      : {
          fields: { ...definition, name: nameOf(read.name), sourceDigest: threeWay(sides, {}).digest },
          conflicts: [],
        };
    const isSame = before && isDeepStrictEqual(fields, before);
    const member = settled(fields, told, basis, findings);
    if (!member) return [];
    const change = isSame ? 'unchanged' : changeOf(before, member);
    return [{ member, before, change, aliases: read.aliases, conflicts }];
  });
  const removed = [...unclaimed.values()].filter(({ sourceId }) => sourceId?.startsWith(`${format}:`));
  warnOfLostWork(removed, findings);
  return [...revised, ...removed.map((member): Revised => ({ member, before: member, change: 'removed' }))];
}
