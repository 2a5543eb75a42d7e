import { beforeAll, expect, test } from 'vitest';
import { adoptEngine } from '../../server/runs/upgrade.ts';
import { useApp } from '../support/app.ts';
import type { Client } from '../support/client.ts';
import { newProjectFrom, operations } from '../support/projects.ts';
import { approveOne, definitionIn, reinforced, twoFrames, withWall } from './support.ts';

const app = useApp();
const file = twoFrames();
let owner: Client;
beforeAll(async () => void (owner = await app.signUp()));

const STATE = `id status verificationId reviewState awaitsAnalysis loadUtilisation authors { id }
  outdatedBy { source subject field before after }`;

/** With AP1-1 and BP1-1 approved. */
async function approved() {
  const project = await newProjectFrom(owner, file);
  const [reviewer, designer] = [
    await app.join(project.id, 'reviewer'),
    await app.join(project.id, 'designer'),
  ];
  await app.jobsDone();
  const state = (name: string) => project.member(name, STATE);
  for (const name of ['AP1-1', 'BP1-1']) await approveOne(reviewer, (await state(name)).verificationId);
  const analysis = async () => (await project.read('building { analysis { id state } }')).building.analysis;
  return { ...project, reviewer, designer, state, analysis };
}

test('changing bars verifies that member alone, with no analysis', async () => {
  const project = await approved();
  const [analysis, before] = [await project.analysis(), await project.state('AP1-1')];
  const { version } = await app.db.project.findUniqueOrThrow({ where: { id: project.id } });
  await project.edit({ ...definitionIn(file, 'AP1-1'), ...reinforced(16) });
  await app.jobsDone();
  expect(await project.analysis()).toEqual(analysis);
  expect((await project.state('AP1-1')).loadUtilisation).toBeGreaterThan(before.loadUtilisation);
  const touched = await app.db.member.findMany({
    where: { projectId: project.id, version: { gt: version } },
  });
  expect(touched.map(({ name }) => name)).toEqual(['AP1-1']);
});

test('a changed load outdates every placed member at once, and those that it does not move come back', async () => {
  const project = await approved();
  const [moved, still] = [await project.state('AP1-1'), await project.state('BP1-1')];
  expect([moved.reviewState, still.reviewState]).toEqual(['APPROVED', 'APPROVED']);
  const { id } = await project.state('AV1-1');
  // The analysis cannot be stored while this lock is held.
  await app.db.$transaction(
    async (tx) => {
      await tx.$executeRaw`LOCK TABLE placements IN SHARE MODE`;
      await project.designer.query(operations.updateMember, { id, base: 1, definition: withWall(file, 30) });
      expect((await project.read('counts { unverified outdated }')).counts).toEqual({
        unverified: 18,
        outdated: 2,
      });
      expect(await project.state('BP1-1')).toMatchObject({
        awaitsAnalysis: true,
        outdatedBy: [{ source: 'BUILDING', subject: 'AV1-1', field: 'loads[0].value', before: 5, after: 30 }],
      });
      await expect(approveOne(project.reviewer, still.verificationId)).rejects.toThrow();
      expect((await owner.fetch(`/api/projects/${project.id}/foundation-loads.csv`)).status).toBe(409);
    },
    { timeout: 30_000 },
  );
  await app.jobsDone();

  expect(await project.state('BP1-1')).toEqual(still);
  const now = await project.state('AP1-1');
  expect(now).toMatchObject({
    reviewState: 'OUTDATED',
    authors: [{ id: project.designer.userId }],
    outdatedBy: [{ source: 'BUILDING', subject: 'AV1-1' }],
  });
  expect((await project.state('BP2-1')).authors).toEqual([{ id: owner.userId }]);

  const OFFER = 'movedApprovals { name verificationId before after }';
  const { movedApprovals } = await project.read(OFFER, project.reviewer);
  const { verificationId } = now;
  expect(movedApprovals).toEqual([
    { name: 'AP1-1', verificationId, before: moved.loadUtilisation, after: now.loadUtilisation },
  ]);
  expect(await project.read(OFFER, project.designer)).toEqual({ movedApprovals: [] });

  await project.edit({ ...definitionIn(file, 'AP1-1'), ...reinforced(16) });
  await app.jobsDone();
  expect(await project.read(OFFER, project.reviewer)).toEqual({ movedApprovals: [] });
});

test('whoever moves a member’s forces cannot approve it, and undoing the edit brings the approval back', async () => {
  const project = await approved();
  const before = await project.state('AP1-1');
  await project.edit(withWall(file, 30));
  await app.jobsDone();
  await expect(approveOne(owner, (await project.state('AP1-1')).verificationId)).rejects.toThrow();
  await project.edit(withWall(file, 5));
  await app.jobsDone();
  expect(await project.state('AP1-1')).toEqual(before);
});

test('a load case’s factor moves no force, and still outdates the results that combine them', async () => {
  const project = await approved();
  const before = await project.state('AP1-1');
  const basis = { loadCases: [{ ...file.loadCases[0], gamma: 2 }, file.loadCases[1]] };
  const { previewBasis } = await owner.query(
    'query ($id: ID!, $basis: JSON!) { previewBasis(projectId: $id, basis: $basis) { affectedMemberCount outdatedApprovalCount } }',
    { id: project.id, basis },
  );
  expect(previewBasis).toEqual({ affectedMemberCount: 18, outdatedApprovalCount: 2 });
  await project.editBasis(basis);
  await app.jobsDone();
  const after = await project.state('AP1-1');
  expect(after.outdatedBy).toEqual([
    { source: 'LOAD_CASE', subject: 'G', field: 'gamma', before: null, after: 2 },
  ]);
  expect(after.loadUtilisation).toBeGreaterThan(before.loadUtilisation);
});

test('a load case that loads nothing outdates only the member whose imported forces name it', async () => {
  const project = await approved();
  const withIdle = async (psi0: number) => {
    await project.editBasis({ loadCases: [...file.loadCases, { name: 'Idle', action: 'live', psi0 }] });
    await app.jobsDone();
  };
  const before = await project.state('AP1-1');
  await withIdle(0.5);
  expect(await project.state('AP1-1')).toEqual(before);

  await project.edit({ ...definitionIn(file, 'BP1-1'), forces: [{ loadCase: 'Idle', n: 20 }] });
  await app.jobsDone();
  await approveOne(project.reviewer, (await project.state('BP1-1')).verificationId);
  await withIdle(0.8);
  expect(await project.state('AP1-1')).toEqual(before);
  expect(await project.state('BP1-1')).toMatchObject({
    reviewState: 'OUTDATED',
    outdatedBy: [{ source: 'LOAD_CASE', subject: 'Idle', field: 'psi0' }],
  });
});

test('a dry run lists the approvals that an edit outdates through the forces', async () => {
  const project = await approved();
  const outdatedBy = async (definition: object) =>
    (
      await owner.query(
        `mutation ($id: ID!, $definition: JSON!) {
          it: upsertMembers(projectId: $id, definitions: [$definition], dryRun: true) { outdatedApprovals } }`,
        { id: project.id, definition },
      )
    ).it.outdatedApprovals;
  expect(await outdatedBy(withWall(file, 30))).toEqual(['AP1-1', 'BP1-1']);
  expect(await outdatedBy({ ...definitionIn(file, 'AP1-1'), ...reinforced(16) })).toEqual(['AP1-1']);
});

test('archiving a member analyses the building without it, and bringing it back restores everything', async () => {
  const project = await approved();
  const before = await project.state('AP1-1');
  const { id } = await project.state('AL1-1');
  const archive = async (archived: boolean) => {
    await owner.query(`mutation { archiveMembers(ids: ["${id}"], archived: ${archived}) { id } }`);
    await app.jobsDone();
  };
  await archive(true);
  const without = await project.state('AP1-1');
  expect(without.loadUtilisation).toBeLessThan(before.loadUtilisation);
  expect(without.outdatedBy).toMatchObject([{ source: 'BUILDING', subject: 'AL1-1', after: null }]);
  await archive(false);
  expect(await project.state('AP1-1')).toEqual(before);
  expect((await project.read('counts { unverified }')).counts.unverified).toBe(0);
});

test('only the present analysis is kept, and an old result is drawn with its own forces', async () => {
  const project = await approved();
  const { verificationId } = await project.state('AP1-1');
  const drawn = () =>
    owner.query(`{ verification(id: "${verificationId}") { analysis { tables { rows } } } }`);
  const before = await drawn();
  for (const value of [10, 20, 30]) {
    await project.edit(withWall(file, value));
    await app.jobsDone();
  }
  expect(await app.db.buildingAnalysis.count({ where: { projectId: project.id } })).toBe(1);
  expect(await drawn()).toEqual(before);
  const { analysis } = await project.member('AP1-1', 'analysis { tables { rows } }');
  expect(analysis).not.toEqual(before.verification.analysis);
});

test('an engine that hashes the same input and forces in another way outdates no approval, and an edit still does', async () => {
  const project = await approved();
  const { id, verificationId } = await project.state('AP1-1');
  await app.db.$transaction(async (tx) => {
    await tx.$executeRaw`SET LOCAL session_replication_role = replica`;
    const data = { inputHash: 'earlier input', placementHash: 'earlier forces' };
    await tx.verification.update({
      where: { id: verificationId },
      data: { ...data, engineVersion: 'earlier' },
    });
    await tx.member.update({ where: { id }, data });
    await tx.project.update({ where: { id: project.id }, data: { engineVersion: 'earlier' } });
    await tx.buildingAnalysis.updateMany({
      where: { projectId: project.id },
      data: { inputHash: 'earlier' },
    });
  });
  await adoptEngine(app.dependencies);
  await app.jobsDone();
  expect(await project.state('AP1-1')).toMatchObject({
    reviewState: 'APPROVED',
    verificationId: expect.not.stringMatching(verificationId),
  });
  // It changes no check of a column.
  await project.editBasis({ loadCases: [file.loadCases[0], { ...file.loadCases[1], psi1: 0.55 }] });
  await app.jobsDone();
  expect((await project.state('AP1-1')).reviewState).toBe('OUTDATED');
});

test('a new engine analyses again, and an approval whose result is the same comes back', async () => {
  const project = await approved();
  const where = { projectId: project.id };
  await app.db.project.update({ where: { id: project.id }, data: { engineVersion: 'earlier' } });
  await app.db.buildingAnalysis.updateMany({
    where,
    data: { engineVersion: 'earlier', inputHash: 'earlier' },
  });
  const [analysis, before] = [await project.analysis(), await project.state('AP1-1')];
  await adoptEngine(app.dependencies);
  await app.jobsDone();
  expect(await project.analysis()).toEqual({
    id: expect.not.stringMatching(analysis.id),
    state: 'COMPLETED',
  });
  expect(await project.state('AP1-1')).toEqual(before);
});
