import { beforeAll, expect, it } from 'vitest';
import { definitionIn, twoFrames } from '../buildings/support.ts';
import { upload } from '../exchange/support/imports.ts';
import { useApp } from '../support/app.ts';
import {
  newProjectFrom,
  operations,
  projectFile,
  verifiedProject,
  wall,
  walls,
} from '../support/projects.ts';
import { bytesOf } from '../upgrade/released.ts';
import { readPdf } from './read-pdf.ts';

const app = useApp();
let owner;
beforeAll(async () => {
  owner = await app.signUp('Owner');
});

async function volumesOf(id, detail, issue = null) {
  const start = `mutation ($id: ID!, $issue: ID) {
    startReport(projectId: $id, issueId: $issue, language: EN, detail: ${detail}) { volumes { url } } }`;
  await owner.query(start, { id, issue });
  await app.jobsDone();
  const { volumes } = (await owner.query(start, { id, issue })).startReport;
  return Promise.all(volumes.map(async ({ url }) => (await readPdf(await bytesOf(owner, url))).text));
}

const issueOf = async ({ id }, name) =>
  (await owner.query(`mutation { createIssue(projectId: "${id}", name: "${name}") { id } }`)).createIssue.id;

it('gives findings with their replies and closure, and exceptions, as they stood at an issue', async () => {
  const project = await verifiedProject(app, owner, [wall('M1', 130), wall('M2', 110)]);
  const { reviewer } = project;
  const { id, verificationId } = await project.member();
  const { startThread } = await reviewer.query(
    `mutation { startThread(memberId: "${id}", body: "Is {text} the load?") { id } }`,
  );
  const resolve = (resolved) =>
    reviewer.query(`mutation { resolveThread(id: "${startThread.id}", resolved: ${resolved}) { id } }`);
  const reply = (body) =>
    owner.query(`mutation { replyToThread(threadId: "${startThread.id}", body: "${body}") { id } }`);
  await reply('It is');
  await resolve(true);
  await reviewer.query(operations.requestChanges, { id: verificationId, note: 'Widen the base' });
  await project.approve(reviewer, 'M2', 'Tied back to the slab');
  await project.editBasis({ report: { client: 'First client' } });
  const issue = await issueOf(project, 'R0');

  await resolve(false);
  await reply('Said later');
  await project.editBasis({ report: { client: 'Second client' } });
  await project.edit(wall('M1', 60));
  await app.jobsDone();
  await project.approve(reviewer);

  // As if the issue's volumes were written only now.
  const { id: reportId } = await app.db.report.findFirstOrThrow({
    where: { issueId: issue, language: 'en', detail: 'summary' },
  });
  await app.db.report.update({ where: { id: reportId }, data: { language: 'pt' } });
  const [issued] = await volumesOf(project.id, 'SUMMARY', issue);
  expect(issued).toMatch(
    /1\. M1 · Comment on revision 1 .*Is \{text\} the load\? Owner, .* It is Closed: resolved/,
  );
  expect(issued).toMatch(/2\. M1 · Changes requested at revision 1 .*Widen the base Open/);
  expect(issued).toContain('M2 · FAIL Justification: Tied back to the slab');
  expect(issued).toContain('First client');
  expect(issued).not.toMatch(/Said later|Second client/);

  const [present] = await volumesOf(project.id, 'SUMMARY');
  expect(present).toMatch(
    /Said later Open.*Widen the base Owner, .* Revision 2\. Closed: the member was approved/,
  );
  expect(present).toContain('Findings still open 1 of 2');
});

it('keeps the cover out of every input, and in the archive', async () => {
  const project = await verifiedProject(app, owner);
  await project.approve(project.reviewer);
  const before = await project.member();
  const report = { site: 'Plot 7', engineers: [{ name: 'Owner', art: '1' }], timeZone: 'America/Recife' };
  await project.editBasis({ report });
  await app.jobsDone();
  expect(await project.member()).toEqual(before);
  expect((await project.edit(wall('M1', 60))).outdatedBy).toHaveLength(1);

  const archive = await bytesOf(owner, `/api/projects/${project.id}/archive.zip`);
  expect((await upload(owner, '/api/projects/restore', archive)).status).toBe(201);
  const [restored] = (await owner.query('{ projects(first: 1) { nodes { id basis } } }')).projects.nodes;
  expect([restored.id === project.id, restored.basis.report]).toEqual([false, report]);
});

it('says who accepted what an import left out, and leaves a building’s result alone when the cover changes', async () => {
  const building = (accepted) => ({
    storeys: [{ name: '1', levelM: 3 }],
    leftOut: [{ what: 'Stairs', accepted }],
  });
  const project = await newProjectFrom(owner, { ...projectFile([]), building: building(false) });
  const designer = await app.join(project.id, 'designer');
  await designer.query(operations.updateBasis, {
    id: project.id,
    base: 1,
    basis: { building: building(true) },
  });
  await app.jobsDone();
  const standing = () => project.read('building { member { verificationId } analysis { id } }');
  const before = await standing();
  await project.editBasis({ report: { client: 'Client' } });
  expect(await standing()).toEqual(before);
  const { author } = await app.db.basisRevision.findFirstOrThrow({
    where: { projectId: project.id, number: 2 },
    include: { author: true },
  });
  expect(author.name).not.toBe('Owner');
  expect((await volumesOf(project.id, 'SUMMARY'))[0]).toContain(`Stairs 1 Accepted by ${author.name} on`);
});

it('sets the designer’s forces beside the model’s', async () => {
  const file = twoFrames();
  const none = { mx: 0, my: 0 };
  definitionIn(file, 'BP1-1').forces = [{ loadCase: 'G', n: 20, base: none, top: none }];
  const project = await newProjectFrom(owner, file);
  await app.jobsDone();
  const [summary] = await volumesOf(project.id, 'SUMMARY');
  expect(summary).toContain('differ from the model’s 1 of 1');
  // Each of the eight columns carries about 53.5 kN.
  expect(summary).toMatch(/Difference \(%\) G 1 5[34] 20 [-−]6[23]/);
  expect(summary).toMatch(/BP1-1 G N on the foundation, kN 5[34].* 20 .*Imported is smaller/);
});

it('gives one opinion on all the volumes, and never a pass for what is not verified', async () => {
  const { id } = await newProjectFrom(owner, projectFile(walls(101)));
  const summary = await volumesOf(id, 'SUMMARY');
  const standard = await volumesOf(id, 'STANDARD');
  expect([summary.length, standard.length]).toEqual([1, 2]);
  for (const text of [summary[0], standard[0]])
    expect(text).toMatch(/is not complete.*not verified 101 of 101/);
  expect(standard[1]).toContain('M101 · Rigid body');
});

it('names a large group by those that it leaves out', async () => {
  const project = await verifiedProject(app, owner, walls(10));
  await project.approve(project.reviewer, 'M3');
  expect((await volumesOf(project.id, 'SUMMARY'))[0]).toContain('Rigid body: all 10 (but not M3)');
});

it('keeps the warning of a check that passed', async () => {
  const project = await verifiedProject(app, owner);
  const { verificationId } = await project.member();
  const { number: verificationNumber } = await app.db.verification.findUniqueOrThrow({
    where: { id: verificationId },
  });
  const result = await app.db.checkResult.findFirstOrThrow({ where: { verificationNumber } });
  const { id: _, ...heading } = await app.db.checkForm.findUniqueOrThrow({ where: { id: result.formId } });
  const warning = JSON.stringify({ key: 'literal', params: { value: 'Mind the slope' } });
  const form = await app.db.checkForm.create({ data: { ...heading, hash: new Uint8Array(1), warning } });
  await app.db.checkResult.create({ data: { ...result, position: 99, formId: form.id, status: 'pass' } });
  expect((await volumesOf(project.id, 'SUMMARY'))[0]).toMatch(/Warnings.*Mind the slope M1/);
});
