import { expect, test } from 'vitest';
import { verifyProject } from '../../../server/engine/project/verify.ts';
import { render } from '../../../server/exchange/texts/catalogue.ts';
import { frame, frameWith, house, housePlan, imported, zipped } from '../support/models.ts';

const changesOf = ({ model }) =>
  Object.fromEntries(
    model.drawing.filter(({ change }) => change !== 'unchanged').map(({ name, change }) => [name, change]),
  );

test.each([frame, zipped(house)])('the same file again changes nothing %#', async (file) => {
  const { plan } = await imported(file, (await imported(file)).project);
  expect(plan).toMatchObject({
    isReady: true,
    members: [],
    newLoadCases: [],
    model: { building: undefined, removed: [] },
  });
});

test('the next revision adds, moves and removes, and keeps what the team added', async () => {
  const { project, member } = await imported(frame);
  const layers = [{ face: 'bottom', count: 2, diameterMm: 16, offsetCm: 5 }];
  const own = { loadCase: 'Walls', type: 'uniform', value: 3 };
  project.loadCases.push({ name: 'Walls', action: 'permanent' });
  Object.assign(member('B1-L1'), { name: 'Renamed', layers, loads: [...member('B1-L1').loads, own] });
  project.members.push({ ...member('Renamed'), name: 'Copy' });

  const next = frameWith('LINEASSIGN "C2" "L2" SECTION "D40"')
    .replace('FVAL 6.5', 'FVAL 8')
    .replace('"C3"  "L2"  SECTION "C30x50"  ANG 90', '"C3"  "L2"  SECTION "C30x50"')
    .replace(/.*"B2" {2}"L2".*/, '');
  const revised = await imported(next, project);
  expect(changesOf(revised.plan)).toEqual({
    Renamed: 'changed',
    'C2-L2': 'added',
    'C3-L2': 'moved',
    'B2-L2': 'removed',
  });
  expect(revised.member('Renamed')).toMatchObject({ layers, loads: [{ value: 8 }, { value: 9 }, own] });
  expect(revised.member('B2-L2')).toBeUndefined();
});

test('bars that no longer fit are dropped with a warning', async () => {
  const { project, member } = await imported(frame);
  member('C2-L1').bars = [{ xCm: 20, yCm: 36, diameterMm: 16 }];
  const revised = await imported(frame.replace('D 0.4', 'D 0.3'), project);
  expect(revised.said).toContain('C2-L1 loses its bars');
  expect(revised.member('C2-L1').bars).toEqual([]);
});

test('what was left out keeps the building from passing until it is accepted, and anew when it changes', async () => {
  const omissionsOf = ({ project }) =>
    verifyProject({ ...project, members: project.members.filter(({ kind }) => kind !== 'slab') })
      .building.checks.filter(({ id }) => id === 'building.left-out')
      .map(({ status }) => status);
  expect(omissionsOf(await imported(frame))).toEqual(['not-checked']);
  const accepted = await imported(frame, undefined, { leftOut: 'accept' });
  expect(omissionsOf(accepted)).not.toContain('not-checked');
  expect((await imported(frame, accepted.project)).toAccept).toEqual([]);
  expect(
    (await imported(frameWith('LINEASSIGN "D1" "L2" SECTION "W200"'), accepted.project)).toAccept,
  ).toEqual(['braces: D1-L1, D1-L2']);
});

test('a beam that just misses a column reaches its axis, and its loads stay where they were', async () => {
  const short = frameWith('POINT "20" 0.35 0')
    .replace('BEAM  "1"  "2"', 'BEAM  "20"  "2"')
    .replace('RDIST 0.4', 'RDIST 0.2');
  const { member, account } = await imported(short);
  expect(member('B1-L1')).toMatchObject({ place: { startM: [0, 0] }, loads: [{}, { atM: 1.28 }] });
  expect(account.join('\n')).toMatch(/beams extended to a support.*: B1-L1/);
});

test('an opening across a slab leaves two, each with the slab’s loads', async () => {
  const { project } = await imported(frame.replace('"8"  1 1', '"8"  6 1').replace('"9"  1 2', '"9"  6 2'));
  const slabs = project.members.filter(({ kind }) => kind === 'slab');
  expect(slabs.map(({ outlineM }) => outlineM.length)).toEqual([4, 4]);
  expect(slabs.map(({ loads }) => loads.map(({ value }) => value))).toEqual([
    [2, 1.5],
    [7, 2, 1.5],
  ]);
});

/** The frame, with the team's edits to all that a model tells. */
async function edited() {
  const { project, member } = await imported(frame);
  member('B1-L1').section.heightCm = 60;
  member('B1-L1').loads.push({ loadCase: 'Dead', type: 'uniform', value: 3 });
  member('B2-L1').loads = [];
  member('C1-L1').place.springs = { rotationalKnmPerRad: 5000 };
  member('C1-L1').bars.pop();
  member('F1-L1').concrete = { fck: 40 };
  project.members = project.members.filter(({ name }) => name !== 'B2-L2');
  project.building.storeys[1].levelM = 6;
  project.building.storeyLoads.pop();
  project.loadCases.pop();
  delete project.building.leftOut;
  return project;
}

test('the same file again changes nothing, whatever the team has edited, unless that is asked for', async () => {
  const project = await edited();
  const again = await imported(frame, project);
  expect(again.plan).toMatchObject({ members: [], newLoadCases: [], model: { conflicts: [] } });
  expect(again.project).toEqual(project);
  expect(again.said).toContain('B2-L2 is in the file, and stays out');

  const byName = ({ members, ...basis }) => ({
    ...basis,
    members: members.toSorted((a, b) => a.name.localeCompare(b.name)),
  });
  const replaced = await imported(frame, project, { teamEdits: 'replace' });
  expect(byName(replaced.project)).toEqual(byName((await imported(frame)).project));
});

test('a revision changes what the designer changed, and leaves the team’s edits beside it', async () => {
  const next = frame.replace('FVAL 6.5', 'FVAL 8').replace('"C1"  "L1"  SECTION "C30x50"', '$& ANG 90');
  const { plan, member } = await imported(next, await edited());
  expect(changesOf(plan)).toEqual({ 'B1-L1': 'changed', 'C1-L1': 'moved' });
  expect(plan.model.conflicts).toEqual([]);
  expect(member('B1-L1').section.heightCm).toBe(60);
  expect(member('B1-L1').loads.map(({ value }) => value)).toEqual([8, 9, 3]);
  expect(member('C1-L1').place).toMatchObject({ rotationDeg: 0, springs: { rotationalKnmPerRad: 5000 } });
});

test.each([
  [undefined, 55, 5.9],
  ['keep', 60, 6],
])('what both changed is listed once, and with the answer %s is %i', async (teamEdits, heightCm, levelM) => {
  const next = frame.replace('D 0.5 B 0.2', 'D 0.55 B 0.2').replace('HEIGHT 2.8', 'HEIGHT 2.9');
  const { plan, member, project } = await imported(next, await edited(), { teamEdits });
  expect(plan.model.conflicts).toEqual([
    { name: null, kind: 'building', fields: ['storeys'] },
    { name: 'B1-L1', kind: 'beam', fields: ['section'] },
  ]);
  expect([member('B1-L1').section.heightCm, project.building.storeys[1].levelM]).toEqual([heightCm, levelM]);
  expect((await imported(next, project)).project).toEqual(project);
});

test('an fck that was given lasts through a revision that has none', async () => {
  const { project } = await imported(housePlan, undefined, { fck: '45' });
  const { member, toAccept } = await imported(housePlan.replace('V3   DIS   0.60', 'V3 DIS 0.5'), project);
  expect(member('V3-1').concrete).toEqual({ fck: 45 });
  expect(toAccept.join()).not.toContain('no fck');
});

test('members of an earlier release, with no digest, follow the file and show their edits as conflicts', async () => {
  const { project, member } = await imported(frame);
  for (const each of project.members) delete each.sourceDigest;
  member('B1-L1').section.heightCm = 60;
  const { plan } = await imported(frame, project);
  expect(plan.members).toMatchObject([{ name: 'B1-L1', section: { heightCm: 50 } }]);
  expect(plan.model.conflicts).toEqual([{ name: 'B1-L1', kind: 'beam', fields: ['section'] }]);
});

test('what was left out is told in the reader’s language alone', async () => {
  const { project } = await imported(frame);
  const { note } = verifyProject({ ...project, members: [] }).building.checks.find(
    ({ id }) => id === 'building.left-out',
  );
  expect([render(note, 'en'), render(note, 'pt')]).toEqual([
    expect.stringMatching(/accepted: left out: braces \(D1-L1\) \(1\)/),
    expect.stringMatching(/aceito: omitido: diagonais \(D1-L1\) \(1\)/),
  ]);
});

test.each([
  [0.5, [0.5, 12]],
  [12, [12]],
])('the team’s load stays when the designer first gives that case %d kN/m', async (value, values) => {
  const { project, member } = await imported(frame);
  member('B3-L1').loads.push({ loadCase: 'Dead', type: 'uniform', value: 12 });
  const next = frameWith(`LINELOAD "B3" "L1" TYPE "UNIFF" DIR "GRAV" LC "Dead" FVAL ${value}`);
  const revised = await imported(next, project);
  expect(revised.member('B3-L1').loads.map((load) => load.value)).toEqual(values);
  expect((await imported(next, revised.project)).project).toEqual(revised.project);
});

test('a label that passes from a column to a beam takes the column away', async () => {
  const next = frame
    .replace('"C2"  COLUMN  "2"  "2"  1', '"C2"  BEAM  "1"  "3"  0')
    .replace('SECTION "D40"\n', 'SECTION "C30x50"\n');
  const { project } = await imported(next, (await imported(frame)).project);
  expect(project.members.filter(({ sourceId }) => sourceId.endsWith('frame/C2/L1'))).toMatchObject([
    { kind: 'beam' },
  ]);
});

test('a warning names the removed members that had the team’s bars or loads', async () => {
  const { project, member } = await imported(frame);
  member('B3-L1').layers = [{ face: 'bottom', count: 2, diameterMm: 16, offsetCm: 5 }];
  const { said } = await imported(frame.replaceAll('"L1"', '"First"'), project);
  expect(said).toMatch(/go too \(1\): "?B3-L1"?$/m);
});
