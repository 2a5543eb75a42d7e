import { expect, test } from 'vitest';
import { approveOne } from '../../buildings/support.ts';
import { useApp } from '../../support/app.ts';
import { apply, createProject, memberNamed, paste } from '../support/imports.ts';
import { frame } from '../support/models.ts';

const app = useApp();

test('a model and its next revision go in through the API, and members keep their history', async () => {
  const owner = await app.signUp('Owner');
  const projectId = await createProject(owner, []);
  const send = (content: string, answers = {}) => paste(owner, projectId, [content], answers);
  const modelOf = async ({ id }) => {
    const query =
      'query ($id: ID!) { tableImport(id: $id) { preview { model { movedCount removedCount changesBuilding account { message isAccepted } } } } }';
    return (await owner.query(query, { id })).tableImport.preview.model;
  };

  const first = await send(frame, { leftOut: 'accept' });
  expect(first.preview).toMatchObject({ layout: 'etabs-model', addedCount: 12 });
  expect((await modelOf(first)).account[0]).toEqual({ message: 'braces', isAccepted: true });
  expect(await apply(owner, first)).toMatchObject({ state: 'APPLIED' });
  const before = await memberNamed(owner, projectId, 'B1-L1');

  const same = await send(frame);
  expect(same.preview).toMatchObject({ addedCount: 0, changedCount: 0, unchangedCount: 12 });
  expect(await modelOf(same)).toMatchObject({ changesBuilding: false, removedCount: 0 });

  const lower = await send(frame.replace(/.*"L2".*\n/g, '').replace('FVAL 6.5', 'FVAL 8'));
  expect(await modelOf(lower)).toMatchObject({ changesBuilding: true, removedCount: 3 });
  expect(await apply(owner, lower)).toMatchObject({ state: 'APPLIED' });
  expect(await memberNamed(owner, projectId, 'B1-L1')).toMatchObject({ id: before.id, revisionNumber: 2 });
  expect(await memberNamed(owner, projectId, 'B2-L1')).toMatchObject({ revisionNumber: 1 });
  const archived = () =>
    app.db.member.findMany({ where: { projectId, archivedAt: { not: null } }, orderBy: { name: 'asc' } });
  expect((await archived()).map(({ name }) => name)).toEqual(['B2-L2', 'C1-L2', 'C3-L2']);

  expect(await apply(owner, await send(frame))).toMatchObject({ state: 'APPLIED' });
  expect(await archived()).toEqual([]);
  expect(await app.db.member.count({ where: { projectId, kind: { not: 'building' } } })).toBe(12);
});

test('a revision’s preview lists the approvals that it outdates through the forces, and a later one stops it', async () => {
  const owner = await app.signUp('Owner');
  const projectId = await createProject(owner, []);
  const reviewer = await app.join(projectId, 'reviewer');
  await apply(owner, await paste(owner, projectId, [frame], { leftOut: 'accept' }));
  await app.jobsDone();
  const approve = async (name: string) =>
    approveOne(reviewer, (await memberNamed(owner, projectId, name)).verificationId);
  await approve('C1-L1');

  const heavier = await paste(owner, projectId, [frame.replace('FVAL 6.5', 'FVAL 8')]);
  expect(heavier.preview).toMatchObject({ changedCount: 1, outdatedApprovalCount: 1 });
  expect(heavier.preview.changes[0]).toMatchObject({ name: 'C1-L1', fields: [], outdatesApproval: true });
  await approve('C3-L1');
  expect(await apply(owner, heavier)).toMatchObject({ state: 'FAILED' });
  expect(await memberNamed(owner, projectId, 'C3-L1')).toMatchObject({
    reviewState: 'APPROVED_WITH_EXCEPTION',
  });
});
