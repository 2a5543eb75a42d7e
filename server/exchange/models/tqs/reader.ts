import { posix } from 'node:path';
import { grouped } from '../../../engine/geometry.ts';
import type { Text } from '../../../engine/results.ts';
import { excerpt, Unreadable } from '../../findings.ts';
import { text } from '../../texts/catalogue.ts';
import type { Account, Polyline } from '../account.ts';
import { refuseOversize } from '../assemble.ts';
import {
  type Model,
  type ModelColumn,
  type ModelMember,
  type ModelReader,
  type ModelSlab,
  nameOn,
} from '../model.ts';
import { lineAt, ringAt } from '../sketch.ts';
import { isPlanFile, isTqs, openFolder } from './folder.ts';
import { parsePlan, type Plan } from './ldf.ts';
import { type Floor, floorsIn, moduliIn, strengthsIn } from './listings.ts';
import { applyLoads, loadCases } from './loads.ts';
import { type Chain, chainOf, columnOf, nodeWords, type OfPlan, slabOf } from './members.ts';
import { accountForQuantities, quantitiesOf, type Quantity } from './quantities.ts';

/** Of a lone plan, whose listing alone would tell it. */
const ASSUMED_HEIGHT_M = 3;
const LEVEL_ROUNDING_M = 0.015;

type Storey = Floor & { plan: Plan };

const starts = (plan: Plan, label: string): boolean =>
  plan.geometry.get(label)?.words.includes('NAS') ?? false;

/** It is drawn through the nodes that it names. A column is a stub under its floor. */
function leaveOut(plan: Plan, label: string, levelM: number, cause: Text, account: Account): void {
  const { words = [] } = plan.geometry.get(label) ?? {};
  const nodes = nodeWords(words).flatMap((word) =>
    [plan.nodes.get(Number.parseInt(word))].filter((each) => each !== undefined),
  );
  const sketch = (): Polyline =>
    label.startsWith('P')
      ? [...lineAt(nodes.slice(0, 1), levelM - 1), ...lineAt(nodes.slice(0, 1), levelM)]
      : (label.startsWith('L') ? ringAt : lineAt)(nodes, levelM);
  const detail = JSON.stringify([nodes, plan.sizes.get(label)?.words]);
  account.leftOut(cause, `${plan.file}: ${label}`, detail, sketch);
}

function membersOf(
  plan: Plan,
  levelsM: number[],
  quantities: Map<string, Quantity[]>,
  account: Account,
): OfPlan<ModelMember>[] {
  refuseOversize('membersOnStorey', plan.geometry.size);
  const columns = new Map<string, OfPlan<ModelColumn>>();
  const bearers = { chains: new Map<string, Chain>(), slabs: new Map<string, OfPlan<ModelSlab>>() };
  for (const [label, drawn] of plan.geometry) {
    const sizes = plan.sizes.get(label);
    const keep = <Item>(into: Map<string, Item>, item: Item | undefined): void => {
      if (item) into.set(label, item);
      else
        for (const levelM of levelsM) leaveOut(plan, label, levelM, text('model.unknown-section'), account);
    };
    if (label.startsWith('P')) keep(columns, sizes && columnOf(plan, drawn, sizes, account));
    else if (label.startsWith('V')) keep(bearers.chains, sizes && chainOf(plan, drawn, sizes, account));
    else keep(bearers.slabs, sizes && slabOf(plan, drawn, sizes, account));
  }
  for (const label of plan.sizes.keys())
    if (!plan.geometry.has(label)) account.leftOut(text('tqs.unknown-line'), `${plan.file}: ${label}`);
  applyLoads(plan, bearers, account);
  // A column that starts here has its first lift on the next floor's plan.
  const lifts = [...columns.values()].filter(({ name }) => !starts(plan, name));
  quantities.set(plan.file, quantitiesOf(plan, bearers, lifts));
  const labelled = <Member extends { name: string }>(member: Member, label = member.name): Member => ({
    ...member,
    aliases: [`${plan.file}: ${label}`],
  });
  return [
    ...lifts.map((column) => labelled(column)),
    ...[...bearers.chains].flatMap(([label, { pieces }]) => pieces.map((piece) => labelled(piece, label))),
    ...[...bearers.slabs.values()].map((slab) => labelled(slab)),
  ];
}

/** The foundation's plan, or one whose listing is missing. The base is fixed, so only its columns need no place. */
function accountForUnplaced(plan: Plan, account: Account): void {
  const loaded = [...plan.loads.values()].flat().map(({ label }) => label);
  for (const label of plan.geometry.keys())
    if (starts(plan, label)) account.read(text('tqs.foundation'), label);
  for (const label of new Set([
    ...[...plan.geometry.keys()].filter((each) => !starts(plan, each)),
    ...loaded,
  ]))
    leaveOut(plan, label, 0, text('tqs.no-floor', { file: excerpt(plan.file) }), account);
}

function storeysOf(files: ReadonlyMap<string, string>, account: Account): Storey[] {
  const byPath = new Map([...files].map(([path, content]) => [path.toLowerCase(), content]));
  const storeys: Storey[] = [];
  const unplaced: Plan[] = [];
  for (const [path, content] of files) {
    if (!isPlanFile(path)) continue;
    const [folder, file] = [posix.dirname(path), posix.basename(path)];
    const ownPlan = `${folder}/${posix.basename(folder)}.ldf`.toLowerCase();
    const isOldCopy = ownPlan !== path.toLowerCase() && byPath.has(ownPlan);
    const isOtherKind = file.toUpperCase() === 'PILAR.LDF' && !content.includes('GEOMETRIA');
    if (isOldCopy || isOtherKind) {
      account.ignored(text('tqs.not-a-plan'), file);
      continue;
    }
    const plan = parsePlan(file, content, account);
    const listing = byPath.get(path.toLowerCase().replace(/ldf$/, 'lst')) ?? '';
    const floors = floorsIn(listing).filter(({ heightM }) => heightM > 0);
    refuseOversize('storeys', storeys.length + floors.length);
    if (floors.length === 0) unplaced.push(plan);
    storeys.push(...floors.map((floor) => ({ ...floor, plan })));
  }
  const floorPlans = unplaced.filter((plan) =>
    [...plan.geometry.keys()].some((label) => !starts(plan, label)),
  );
  const [lone] = floorPlans;
  if (storeys.length === 0 && floorPlans.length > 1) throw new Unreadable(text('tqs.no-listings'));
  if (storeys.length === 0 && lone) {
    account.assumed(text('tqs.lone-plan', { heightM: ASSUMED_HEIGHT_M }));
    storeys.push({ number: 1, levelM: ASSUMED_HEIGHT_M, heightM: ASSUMED_HEIGHT_M, plan: lone });
  }
  for (const plan of unplaced) if (plan !== storeys[0]?.plan) accountForUnplaced(plan, account);
  return storeys.sort((a, b) => a.number - b.number);
}

/** A building with floors missing is lighter than the real one. */
function checkSequence(storeys: readonly Storey[], account: Account): void {
  for (const [index, { number, levelM, heightM, plan }] of storeys.entries()) {
    const [below, above] = [storeys[index - 1], storeys[index + 1]];
    if (below?.number === number)
      throw new Unreadable(
        text('tqs.floor-twice', { number, one: excerpt(below.plan.file), other: excerpt(plan.file) }),
      );
    const isAfterGap = below ? Math.abs(levelM - heightM - below.levelM) > LEVEL_ROUNDING_M : number > 1;
    if (isAfterGap) account.leftOut(text('tqs.floors-missing', { number }));
    for (const [label, { words }] of plan.geometry) {
      const goesOn = label.startsWith('P') && !words.includes('MOR');
      if (goesOn && !above) account.leftOut(text('tqs.column-goes-on'), label);
    }
  }
}

function read(bytes: Uint8Array, account: Account): Model {
  const files = openFolder(bytes);
  const named = (name: string): string =>
    [...files].find(([path]) => posix.basename(path).toUpperCase() === name)?.[1] ?? '';
  const [strengths, moduli] = [strengthsIn(named('RESEST2.TXT')), moduliIn(named('CONCRETO.DAT'))];
  const storeys = storeysOf(files, account);
  checkSequence(storeys, account);

  const quantities = new Map<string, Quantity[]>();
  const baseM = storeys[0] ? storeys[0].levelM - storeys[0].heightM : 0;
  const plans = new Map(
    [...grouped(storeys, ({ plan }) => plan)].map(([plan, floors]) => {
      const levelsM = floors.map(({ levelM }) => levelM - baseM);
      return [plan, membersOf(plan, levelsM, quantities, account)];
    }),
  );
  accountForQuantities(quantities, account);
  refuseOversize(
    'members',
    storeys.reduce((sum, { plan }) => sum + plans.get(plan)!.length, 0),
  );
  const members = storeys.flatMap(({ number, plan }) =>
    plans.get(plan)!.map((member) => {
      const [storey, name] = [String(number), nameOn(member.name, String(number))];
      const fck = member.concrete?.fck ?? strengths.get(number)?.[member.kind];
      const ecs = moduli.get(fck ?? 0);
      if (fck && ecs) account.read(text('tqs.modulus', { fck, ecs }), name);
      return {
        ...member,
        name,
        storey,
        id: `${member.name}/${storey}`,
        concrete: fck ? { fck, ecs } : undefined,
      } as ModelMember;
    }),
  );
  return {
    storeys: storeys.map(({ number, levelM }) => ({ name: String(number), levelM: levelM - baseM })),
    loadCases,
    members,
  };
}

export const tqsReader: ModelReader = { format: 'tqs', recognises: isTqs, read };
