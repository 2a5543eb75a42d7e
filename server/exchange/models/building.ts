import type { Building, LoadCase, Member, ProjectBasis } from '../../engine/inputs.ts';
import { grouped, sumOf } from '../../engine/geometry.ts';
import type { Language, Text } from '../../engine/results.ts';
import type { Answers } from '../reading/options.ts';
import { render, text } from '../texts/catalogue.ts';
import type { Account, AccountEntry } from './account.ts';
import { rounded } from './admission.ts';
import type { Model } from './model.ts';
import { type Merged, threeWay } from './three-way.ts';

type Omission = NonNullable<Building['leftOut']>[number];

const CAUSE_LENGTH = 250;
const WHAT_LENGTH = 500;
const NAMED = 5;

const STOREY_LOADS = 'storeyLoads/';

/** As the file alone has it. */
export function buildingOf({ storeys, selfWeightCase, storeyLoads = [] }: Model): Building {
  return rounded({ storeys, selfWeightCase, ...(storeyLoads.length > 0 && { storeyLoads }) });
}

function partsOf({ storeys, selfWeightCase, storeyLoads = [] }: Partial<Building>): [string, unknown][] {
  const byCase = grouped(storeyLoads, ({ loadCase }) => STOREY_LOADS + loadCase);
  return [['storeys', storeys], ['selfWeightCase', selfWeightCase], ...byCase];
}

/** The file's changes over the team's building. `facts` are kept in the digest, for the next import to compare. */
export function revisedBuilding(
  told: Building,
  stored: Building | undefined,
  { facts, loadCases }: { facts: Record<string, unknown>; loadCases: ReadonlySet<string> },
  answers: Answers,
): Merged & { building: Building } {
  const sides = {
    digest: stored?.sourceDigest,
    ours: new Map([...partsOf(stored ?? {}), ...Object.entries(facts)]),
    theirs: new Map([...partsOf(told), ...Object.entries(facts)]),
    isOwned: (key: string) => key.startsWith(STOREY_LOADS) && loadCases.has(key.slice(STOREY_LOADS.length)),
  };
  const merged = threeWay(sides, answers);
  const { taken } = merged;
  const isTaken = ({ loadCase }: { loadCase: string }): boolean => taken.has(STOREY_LOADS + loadCase);
  const storeyLoads = [
    ...(stored?.storeyLoads ?? []).filter((load) => !isTaken(load)),
    ...(told.storeyLoads ?? []).filter(isTaken),
  ];
  const building = {
    ...stored,
    storeys: (taken.has('storeys') ? told : (stored ?? told)).storeys,
    ...(taken.has('selfWeightCase') && { selfWeightCase: told.selfWeightCase }),
    ...([...taken].some((key) => key.startsWith(STOREY_LOADS)) && {
      storeyLoads: storeyLoads.length > 0 ? storeyLoads : undefined,
    }),
  };
  return { ...merged, building: JSON.parse(JSON.stringify(building)) as Building };
}

/** The program may reverse a wind in its combinations, which are not read. */
function oneWayWinds(
  { storeyLoads = [] }: Building,
  winds: readonly LoadCase[],
): { blown: number; oneWay: string[] } {
  const byCase = grouped(storeyLoads, ({ loadCase }) => loadCase);
  const forces = winds.flatMap(({ name }) => {
    const loads = byCase.get(name);
    return loads ? [{ name, x: sumOf(loads, ({ fx = 0 }) => fx), y: sumOf(loads, ({ fy = 0 }) => fy) }] : [];
  });
  const isOpposed = (a: (typeof forces)[number]): boolean =>
    forces.some((b) => a.x * b.x + a.y * b.y < -0.7 * Math.hypot(a.x, a.y) * Math.hypot(b.x, b.y));
  return { blown: forces.length, oneWay: forces.filter((each) => !isOpposed(each)).map(({ name }) => name) };
}

/** A load that a file never had is as missing as one that was not read. */
export function accountForAbsentLoads(
  basis: ProjectBasis,
  building: Building,
  members: readonly Member[],
  account: Account,
): void {
  const ofAction = (wanted: string): LoadCase[] => basis.loadCases.filter(({ action }) => action === wanted);
  if (!building.wind) {
    const { blown, oneWay } = oneWayWinds(building, ofAction('wind'));
    if (blown === 0) account.leftOut(text('model.no-wind'));
    for (const name of oneWay) account.leftOut(text('model.one-way-wind'), name);
  }
  const live = new Set(ofAction('live').map(({ name }) => name));
  const loadsOf = (member: Member): { loadCase: string }[] => ('loads' in member && member.loads) || [];
  if (!members.some((member) => loadsOf(member).some(({ loadCase }) => live.has(loadCase))))
    account.leftOut(text('model.no-live-load'));
  for (const member of members)
    if (member.kind === 'slab' && loadsOf(member).length === 0)
      account.read(text('model.bare-slab'), member.name);
}

type Listed = Pick<AccountEntry, 'cause' | 'count' | 'names'>;

const namesOf = ({ names, count }: Listed, most = Infinity): string =>
  names.slice(0, most).join(', ') + (count > Math.min(most, names.length) ? ', …' : '');

/** `columns (24): P1-1, P2-1, …` */
export function describeEntry(entry: Listed): Text {
  const { cause, count, names } = entry;
  return names.length > 0 ? text('model.entry', { cause, count, names: namesOf(entry) }) : cause;
}

/** It is stored as plain text, in each language. */
function whatOf(entry: AccountEntry, language: Language): string {
  const cause = render(text(`model.outcome.${entry.outcome}`, { entry: entry.cause }), language);
  return `${cause.slice(0, CAUSE_LENGTH)}${entry.names.length > 0 ? ` (${namesOf(entry, NAMED)})` : ''}`
    .slice(0, WHAT_LENGTH)
    .replace(/[\p{Cc}\p{Cs}]/gu, ' ')
    .trim();
}

/** An acceptance lasts while a revision leaves out just the same. What the team wrote there itself stays. */
export function omissionsOf(entries: readonly AccountEntry[], stored: readonly Omission[]): Omission[] {
  const accepted = new Set(stored.filter((each) => each.accepted).map(({ fingerprint }) => fingerprint));
  const imported = entries
    .filter(({ needsAcceptance }) => needsAcceptance)
    .map((entry) => ({
      what: whatOf(entry, 'en'),
      whatPt: whatOf(entry, 'pt'),
      count: entry.count,
      ...(accepted.has(entry.fingerprint) && { accepted: true }),
      fingerprint: entry.fingerprint,
    }));
  return [...stored.filter(({ fingerprint }) => fingerprint === undefined), ...imported];
}
