import { beforeAll, describe, expect, it } from 'vitest';
import { useApp } from '../support/app.ts';
import type { Client } from '../support/client.ts';
import {
  librarySection,
  loadCases,
  newProject,
  operations,
  verifiedProject,
  wall,
  walls,
} from '../support/projects.ts';

const app = useApp();
let owner: Client;
beforeAll(async () => void (owner = await app.signUp()));

const CREATE =
  'mutation ($id: ID!, $definition: JSON!) { createMember(projectId: $id, definition: $definition) { id } }';
const EDIT = `mutation ($members: [MemberBaseInput!]!, $changes: JSON, $add: [String!], $remove: [String!]) {
  editMembers(members: $members, changes: $changes, addTags: $add, removeTags: $remove) { name storey tags revisionNumber }
}`;
const ARCHIVE = 'mutation ($id: ID!, $on: Boolean!) { archiveMembers(ids: [$id], archived: $on) { status } }';

describe('editing a member', () => {
  it('verifies a new member and each edit by itself, and shows no result in between', async () => {
    const project = await newProject(owner, []);
    await owner.query(CREATE, { id: project.id, definition: wall('M1', 50) });
    await app.jobsDone();
    expect(await project.member()).toMatchObject({ status: 'PASS', loadUtilisation: expect.closeTo(0.5, 9) });

    expect(await project.edit(wall('M1', 100.1))).toMatchObject({
      revisionNumber: 2,
      status: null,
      verificationId: null,
    });
    await app.jobsDone();
    expect(await project.member()).toMatchObject({
      status: 'FAIL',
      loadUtilisation: expect.closeTo(1.001, 9),
    });
  });

  it('makes no revision when nothing differs, whatever the order of keys', async () => {
    const project = await verifiedProject(app, owner);
    const { name, ...rest } = wall('M1');
    expect(await project.edit({ ...rest, name })).toMatchObject({ revisionNumber: 1, status: 'PASS' });
  });

  it('refuses a stale write with what changed', async () => {
    const project = await newProject(owner);
    const { id } = await project.member();
    await project.edit(wall('M1', 60));
    const { extensions } = await owner.error(operations.updateMember, {
      id,
      base: 1,
      definition: wall('M1', 70),
    });
    expect(extensions).toMatchObject({
      code: 'STALE_REVISION',
      currentRevision: 2,
      current: wall('M1', 60),
      changes: [{ subject: 'Q', field: 'forces[1].overturning', before: 50, after: 60 }],
    });
    const future = await owner.error(operations.updateMember, { id, base: 3, definition: wall('M1', 70) });
    expect(future.extensions.problems[0].field).toBe('baseRevision');
  });

  it.each([
    ['concrete.fck', { ...librarySection('S1'), concrete: { fck: 250 } }],
    ['bars[0]', { ...librarySection('S1'), bars: [{ xCm: 30, yCm: 4, diameterMm: 16 }] }],
    ['colour', wall('S1', 50, { colour: 'grey' })],
    ['name', wall('M1')],
  ])('refuses bad input at %s and saves nothing', async (field, definition) => {
    const project = await newProject(owner);
    const { extensions } = await owner.error(CREATE, { id: project.id, definition });
    expect(extensions.code).toBe('BAD_USER_INPUT');
    expect(extensions.problems[0].field).toContain(field);
    expect((await project.read('counts { total }')).counts.total).toBe(1);
  });

  it('renames, but not to a name that is taken', async () => {
    const project = await newProject(owner, walls(2));
    const { id } = await project.member();
    const taken = await owner.error(operations.updateMember, { id, base: 1, definition: wall('M2') });
    expect(taken.message).toContain('already called "M2"');
    await owner.query(operations.updateMember, { id, base: 1, definition: wall(`M'); --"\\ 1`) });
    expect((await project.member(`M'); --"\\ 1`)).id).toBe(id);
  });

  it('restores an old revision as a new one, which needs a new review', async () => {
    const project = await verifiedProject(app, owner);
    await project.approve(project.reviewer);
    await project.edit(wall('M1', 60));
    const { id } = await project.member();
    await owner.query(
      'mutation ($id: ID!) { restoreRevision(id: $id, baseRevision: 2, revision: 1) { id } }',
      { id },
    );
    await app.jobsDone();
    expect(await project.member()).toMatchObject({
      definition: wall('M1'),
      reviewState: 'OUTDATED',
      outdatedBy: [{ field: 'revision', before: 1, after: 3 }],
    });
    const { revisions } = await project.member(
      'M1',
      'revisions(first: 2) { totalCount nodes { number message authorName } }',
    );
    expect(revisions).toEqual({
      totalCount: 3,
      nodes: [
        { number: 3, message: 'Restores revision 1', authorName: 'Owner' },
        { number: 2, message: null, authorName: 'Owner' },
      ],
    });
  });

  it('cannot have its history rewritten, even through SQL', async () => {
    const project = await verifiedProject(app, owner);
    await project.approve(project.reviewer);
    const { pool } = app.dependencies;
    for (const table of ['revisions', 'verifications', 'check_results', 'reviews', 'basis_revisions']) {
      await expect(pool.query(`DELETE FROM ${table}`)).rejects.toThrow('immutable');
    }
    await expect(pool.query('DELETE FROM checks')).rejects.toThrow('cannot delete from view');
    await expect(pool.query(`UPDATE reviews SET note = 'x'`)).rejects.toThrow('immutable');
    await expect(
      pool.query(`UPDATE members SET status = 'fail' WHERE review_state = 'approved'`),
    ).rejects.toThrow('members_approval_is_current');
  });
});

describe('editing many', () => {
  const basesOf = async (project: Awaited<ReturnType<typeof newProject>>) =>
    (await project.read('members { nodes { id baseRevision: revisionNumber } }')).members.nodes;

  it('replaces and removes keys, and adds and removes tags', async () => {
    const project = await newProject(owner, [wall('M1', 50, { storey: 'A', tags: ['x', 'y'] }), wall('M2')]);
    const variables = {
      members: await basesOf(project),
      changes: { storey: null },
      add: ['z'],
      remove: ['x'],
    };
    expect((await owner.query(EDIT, variables)).editMembers).toEqual([
      { name: 'M1', storey: null, tags: ['y', 'z'], revisionNumber: 2 },
      { name: 'M2', storey: null, tags: ['z'], revisionNumber: 2 },
    ]);
  });

  it('is all or nothing', async () => {
    const project = await newProject(owner, [wall('M1'), librarySection('S1')]);
    const members = await basesOf(project);
    const unfit = await owner.error(EDIT, { members, changes: { resistance: 5 } });
    expect(unfit.extensions.problems).toMatchObject([{ member: 'S1', field: 'resistance' }]);
    expect((await owner.error(EDIT, { members, changes: { name: 'Same' } })).extensions.code).toBe(
      'BAD_USER_INPUT',
    );
    expect((await owner.error(EDIT, { members, changes: [1] })).extensions.problems[0].field).toBe('changes');
    await project.edit({ ...librarySection('S1'), storey: 'B' } as { name: string });
    expect((await owner.error(EDIT, { members, add: ['x'] })).extensions.code).toBe('STALE_REVISION');
    expect((await project.member()).revisionNumber).toBe(1);
  });

  it('does not reach across projects', async () => {
    const [mine, theirs] = [await newProject(owner), await newProject(await app.signUp('Other'))];
    const members = [...(await basesOf(mine)), ...(await basesOf(theirs))];
    expect((await owner.error(EDIT, { members, add: ['x'] })).extensions.code).toBe('NOT_FOUND');
  });

  it('duplicates without the approval, or the identity in an imported model', async () => {
    const original = wall('M1', 40, { storey: 'A', sourceId: 'ifc:M1' });
    const project = await verifiedProject(app, owner, [original]);
    await project.approve(project.reviewer);
    const { id } = await project.member();
    const duplicate =
      'mutation ($copies: [MemberCopyInput!]!) { duplicateMembers(copies: $copies) { definition reviewState } }';
    const copies = [
      { id, name: 'M2' },
      { id, name: 'M3', storey: 'B' },
    ];
    expect((await owner.query(duplicate, { copies })).duplicateMembers).toEqual([
      { definition: wall('M2', 40, { storey: 'A' }), reviewState: 'UNREVIEWED' },
      { definition: wall('M3', 40, { storey: 'B' }), reviewState: 'UNREVIEWED' },
    ]);
    expect((await owner.error(duplicate, { copies })).extensions.problems[0].field).toBe('copies[0].name');
  });
});

describe('archiving a member', () => {
  it('takes it out of the project, and brings it back under the basis of that day', async () => {
    const project = await verifiedProject(app, owner);
    await project.approve(project.reviewer);
    const { id } = await project.member();
    expect((await owner.query(ARCHIVE, { id, on: true })).archiveMembers).toEqual([{ status: null }]);
    expect((await project.read('counts { total }')).counts.total).toBe(0);
    await expect(project.edit(wall('M1', 60))).rejects.toThrow('CONFLICT');

    await project.editBasis({ loadCases: loadCases.slice(0, 1) });
    expect((await owner.error(ARCHIVE, { id, on: false })).extensions.problems).toMatchObject([
      { member: 'M1' },
    ]);
    await project.editBasis({ loadCases: [loadCases[0], { name: 'Q', action: 'live', gamma: 2.9 }] });
    await owner.query(ARCHIVE, { id, on: false });
    await app.jobsDone();
    expect(await project.member()).toMatchObject({ status: 'FAIL', reviewState: 'OUTDATED' });
  });
});
