import { isDeepStrictEqual } from 'node:util';
import {
  type Building,
  inputLimits,
  isPlaced,
  type Member,
  parseBasis,
  type ProjectBasis,
  sizeProblems,
  type Storey,
} from '../../engine/inputs.ts';
import { excerpt, Findings, Unreadable } from '../findings.ts';
import type { Answers } from '../reading/options.ts';
import { type ImportTarget, validated, validMember } from '../reading/target.ts';
import { text } from '../texts/catalogue.ts';
import { Account, type AccountEntry } from './account.ts';
import { assemble, type Assembled, FCK, loadCasesOf, refuseOversize } from './assemble.ts';
import {
  accountForAbsentLoads,
  buildingOf,
  describeEntry,
  omissionsOf,
  revisedBuilding,
} from './building.ts';
import { drawingOf, type DrawnMember, type Sketch, sketchesOf } from './drawing.ts';
import type { Model, ModelReader } from './model.ts';
import { type Change, identityOf, revise, type Revised } from './revise.ts';
import { wasTold, wasToldAs } from './three-way.ts';

/** What both the designer and the team changed since the last import. */
export interface Conflict {
  /** Null for the building itself. */
  name: string | null;
  kind: string;
  fields: string[];
}

/** How a model was read. */
export interface ModelReading {
  account: (AccountEntry & { isAccepted: boolean })[];
  storeys: Storey[];
  /** With those that it removes. */
  drawing: DrawnMember[];
  sketches: Sketch[];
  conflicts: Conflict[];
  /** Some member has no fck in the file. */
  lacksFck: boolean;
  /** Given only if it changes. */
  building?: Building;
  /** The names of an earlier revision's members that this one lacks. */
  removed: string[];
}

export interface ModelPlan {
  model: ModelReading;
  members: Member[];
  newLoadCases: ProjectBasis['loadCases'];
  unchangedCount: number;
}

export interface ModelOptions {
  answers: Answers;
  /** Nobody chose the project's exposure class. */
  guessesExposure?: boolean;
}

function givenFck({ fck }: Answers): number | undefined {
  const value = Number(fck?.replace(',', '.'));
  if (fck === undefined || (value >= FCK.least && value <= FCK.most))
    return fck === undefined ? undefined : value;
  throw new Unreadable(text('model.bad-fck', { written: excerpt(fck) }), {
    severity: 'question',
    option: 'fck',
  });
}

/** The project keeps what it has said of a load case, such as its occupancy. */
function newCasesOf(
  model: Model,
  { loadCases: stored }: ProjectBasis,
  account: Account,
): ProjectBasis['loadCases'] {
  const actions = new Map(stored.map(({ name, action }) => [name, action]));
  const cases = loadCasesOf(model, stored);
  for (const { name, action } of cases) {
    account.read(text('model.read.load-cases'), name);
    if ((actions.get(name) ?? action) !== action) account.assumed(text('model.other-action'), name);
  }
  return cases.filter(({ name }) => !actions.has(name));
}

/** Few models tell the class, so the guess of a first import stays to be accepted through its revisions. */
function accountForExposure(
  { exposureClass, building }: ProjectBasis,
  { stated, isGuessed }: { stated: Model['exposureClass']; isGuessed: boolean },
  account: Account,
): void {
  if (stated === exposureClass) return account.read(text('model.read.exposure', { exposureClass }));
  if (stated) return account.assumed(text('model.other-exposure', { stated, exposureClass }));
  const cause = text('model.no-exposure', { exposureClass });
  const alone = new Account();
  alone.assumed(cause);
  const isStanding = building?.leftOut?.some(
    ({ fingerprint }) => fingerprint === alone.list()[0]?.fingerprint,
  );
  if (isGuessed || isStanding) account.assumed(cause);
}

/** The team's own members must stand in the new building too, and all must fit its limits. */
function checkWhole(
  revised: readonly Revised[],
  target: ImportTarget,
  basis: ProjectBasis,
  findings: Findings,
): Member[] {
  const touched = new Set(revised.map(({ before }) => before));
  const others = target.members.filter((member) => !touched.has(member));
  for (const member of others) if (isPlaced(member, basis.building)) validMember(member, basis, findings);
  const all = [
    ...others,
    ...revised.filter(({ change }) => change !== 'removed').map(({ member }) => member),
  ];
  const placed = all.filter((member) => isPlaced(member, basis.building));
  for (const { cause } of sizeProblems(placed, basis.loadCases)) findings.problem(cause);
  if (all.length > inputLimits.members)
    findings.problem(text('schedule.too-many', { limit: inputLimits.members }));
  return placed;
}

/** A horizontal load needs something on its floor to push. */
function withBorneLoads(model: Model, members: readonly Assembled[], account: Account): Model {
  const built = new Set(members.map(({ read }) => read.storey));
  const storeyLoads = model.storeyLoads?.filter(({ storey, loadCase, ...load }) => {
    if (built.has(storey)) account.read(text('model.read.storey-loads', { loadCase }), storey);
    else account.leftOut(text('model.load-on-nothing', { loadCase }), storey, JSON.stringify(load));
    return built.has(storey);
  });
  return { ...model, storeyLoads };
}

function refuseEmpty(account: Account, findings: Findings): never {
  for (const entry of account.list().filter(({ needsAcceptance }) => needsAcceptance))
    findings.warn(text(`model.outcome.${entry.outcome}`, { entry: describeEntry(entry) }));
  throw new Unreadable(text('model.empty'));
}

interface Reading {
  model: Model;
  members: Assembled[];
  /** The project's, with the model's new load cases and its building. */
  basis: ProjectBasis;
}

/** The model as its file has it, whatever the team has made of an earlier one. */
async function readModel(
  reader: ModelReader,
  bytes: Uint8Array,
  target: ImportTarget,
  { answers, account, findings }: { answers: Answers; account: Account; findings: Findings },
): Promise<Reading | undefined> {
  const { format } = reader;
  const fck = givenFck(answers);
  const model = await reader.read(bytes, account, answers);
  refuseOversize('storeys', model.storeys.length);
  if (model.members.length === 0) refuseEmpty(account, findings);
  for (const { name } of model.storeys) account.read(text('model.read.storey'), name);
  const loadCases = [...target.basis.loadCases, ...newCasesOf(model, target.basis, account)];
  const proposed = { ...target.basis, loadCases, building: buildingOf(model) };
  const basis = validated(() => parseBasis(proposed), findings, format);
  if (!basis) return undefined;
  const digests = new Map(target.members.map(({ sourceId, sourceDigest }) => [sourceId, sourceDigest]));
  const hadFck = (id: string): boolean => wasTold(digests.get(id), 'concrete');
  const bare = { ...basis, building: buildingOf({ ...model, storeyLoads: [] }) };
  const members = assemble(model, { format, basis: bare, fck, hadFck, findings }, account);
  if (members.length === 0) refuseEmpty(account, findings);
  return { model: withBorneLoads(model, members, account), members, basis };
}

const fingerprintsOf = (entries: readonly AccountEntry[]): string[] =>
  entries.flatMap(({ needsAcceptance, fingerprint }) => (needsAcceptance ? fingerprint : []));

function casesUsedBy(
  members: readonly Member[],
  { storeyLoads = [], selfWeightCase }: Building,
): Set<unknown> {
  const loads = members.flatMap(
    (member): { loadCase: string }[] => ('loads' in member && member.loads) || [],
  );
  return new Set([selfWeightCase, ...[...loads, ...storeyLoads].map(({ loadCase }) => loadCase)]);
}

/** What a model would do to a project. Undefined if its storeys or load cases cannot stand. Throws `Unreadable`. */
export async function planModel(
  reader: ModelReader,
  bytes: Uint8Array,
  target: ImportTarget,
  { answers, guessesExposure = false }: ModelOptions,
  findings: Findings,
): Promise<ModelPlan | undefined> {
  const { format } = reader;
  const account = new Account();
  const reading = await readModel(reader, bytes, target, { answers, account, findings });
  if (!reading) return undefined;
  const { model, members } = reading;
  const stored = target.basis.building;
  const loadCases = new Set(model.loadCases.map(({ name }) => name));
  const facts = {
    ids: members.map(({ definition }) => identityOf(definition)).sort(),
    cases: [...loadCases],
    omissions: fingerprintsOf(account.list()),
  };
  const isAsBefore = (fact: keyof typeof facts): boolean =>
    answers.teamEdits !== 'replace' && wasToldAs(stored?.sourceDigest, fact, facts[fact]);
  const merged = revisedBuilding(buildingOf(model), stored, { facts, loadCases }, answers);
  const basis = validated(
    () => parseBasis({ ...reading.basis, building: merged.building }),
    findings,
    format,
  );
  if (!basis?.building) return undefined;

  const isSameSet = isAsBefore('ids');
  const revised = revise({ format, members, loadCases, answers, isSameSet }, target.members, basis, findings);
  const having = (...changes: Change[]): Member[] =>
    revised.filter(({ change }) => changes.includes(change)).map(({ member }) => member);
  const written = having('added', 'moved', 'changed');
  accountForAbsentLoads(basis, basis.building, checkWhole(revised, target, basis, findings), account);
  accountForExposure(basis, { stated: model.exposureClass, isGuessed: guessesExposure }, account);

  const entries = account.list();
  const isSame = isSameSet && isAsBefore('omissions') && written.length + merged.taken.size === 0;
  const { leftOut: before = [], ...rest } = basis.building;
  const leftOut = (isSame ? before : omissionsOf(entries, before)).map((each) =>
    answers.leftOut === 'accept' && each.fingerprint ? { ...each, accepted: true } : each,
  );
  const whole = { ...rest, ...(leftOut.length > 0 && { leftOut }), sourceDigest: merged.digest };
  // Parsed, so that its keys are in the order that a project file is read back in.
  const building = parseBasis({ ...basis, building: whole }).building!;
  const open = new Set(leftOut.filter(({ accepted }) => !accepted).map(({ fingerprint }) => fingerprint));
  // A load case that the team took away comes back only with a load in it.
  const used = isAsBefore('cases') && casesUsedBy(written, building);
  const conflicts = [
    { name: null, kind: 'building', fields: [...new Set(merged.conflicts.map((key) => key.split('/')[0]!))] },
    ...revised.map(({ member: { name, kind }, conflicts: fields = [] }) => ({ name, kind, fields })),
  ];
  return {
    members: written,
    newLoadCases: basis.loadCases
      .slice(target.basis.loadCases.length)
      .filter(({ name }) => !used || used.has(name)),
    unchangedCount: having('unchanged').length,
    model: {
      account: entries.map((entry) => ({
        ...entry,
        isAccepted: entry.needsAcceptance && !open.has(entry.fingerprint),
      })),
      storeys: building.storeys,
      drawing: drawingOf(revised, basis, account),
      sketches: sketchesOf(account, building.storeys),
      conflicts: conflicts.filter(({ fields }) => fields.length > 0),
      lacksFck: model.members.some(({ concrete }) => !concrete),
      building: isDeepStrictEqual(building, stored) ? undefined : building,
      removed: having('removed').map(({ name }) => name),
    },
  };
}
