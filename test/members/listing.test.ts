import { beforeAll, describe, expect, it } from 'vitest';
import { useApp } from '../support/app.ts';
import type { Client } from '../support/client.ts';
import { librarySection, newProject, verifiedProject, wall, walls } from '../support/projects.ts';

const app = useApp();
let owner: Client;
beforeAll(async () => void (owner = await app.signUp()));

let project: Awaited<ReturnType<typeof verifiedProject>>;

beforeAll(async () => {
  project = await verifiedProject(app, owner, [
    wall('P10', 100 / 3, { storey: 'Térreo', tags: ['canto'] }),
    wall('P2', 120, { storey: 'Térreo', tags: ['borda', '50%'] }),
    wall('P1', 100 / 3, { storey: 'Cobertura' }),
    wall('P3', 90, { storey: 'Cobertura', tags: ['canto'] }),
    wall('Muro', 0, { forces: [] }),
  ]);
  await project.approve(project.reviewer, 'P3');
});

async function names(args: string, client = owner) {
  const found: string[] = [];
  for (let after = null, more = true; more;) {
    const { members } = await project.read(
      `members(${args}, first: 2, after: ${JSON.stringify(after)}) { nodes { name } pageInfo { hasNextPage endCursor } }`,
      client,
    );
    found.push(...members.nodes.map(({ name }) => name));
    ({ hasNextPage: more, endCursor: after } = members.pageInfo);
  }
  return found.join(' ');
}

describe('the list of members', () => {
  it.each([
    ['sort: NAME', 'Muro P1 P2 P3 P10'],
    ['sort: NAME, descending: true', 'P10 P3 P2 P1 Muro'],
    ['sort: STOREY', 'P2 P10 P1 P3 Muro'],
    ['sort: KIND, descending: true', 'Muro P1 P2 P3 P10'],
    ['sort: UTILISATION', 'Muro P1 P10 P3 P2'],
    ['sort: UTILISATION, descending: true', 'P2 P3 P1 P10 Muro'],
    ['sort: SEVERITY, descending: true', 'P2 Muro P3 P1 P10'],
    ['sort: REVIEW_STATE, descending: true', 'P3 Muro P1 P2 P10'],
  ])('pages by %s', async (args, expected) => {
    expect(await names(args)).toBe(expected);
  });

  it.each([
    ['search: "p1"', 'P1 P10'],
    ['search: "TÉRR"', 'P2 P10'],
    ['search: "%"', 'P2'],
    ['statuses: [FAIL, INCOMPLETE]', 'Muro P2'],
    ['statuses: []', ''],
    ['verified: false', ''],
    ['minUtilisation: 0.5, maxUtilisation: 1', 'P3'],
    ['storeys: ["Cobertura"], tags: ["canto", "borda"]', 'P3'],
    ['reviewStates: [APPROVED]', 'P3'],
    ['kinds: ["beam"]', ''],
    ['names: ["P2", "P9"]', 'P2'],
    ['hasOpenThreads: true', ''],
    ['archived: true', ''],
  ])('filters by %s', async (filter, expected) => {
    expect(await names(`filter: { ${filter} }`)).toBe(expected);
  });

  it('refuses the cursor of another order', async () => {
    const { endCursor } = (await project.read('members(first: 1) { pageInfo { endCursor } }')).members
      .pageInfo;
    await expect(
      project.read(`members(sort: SEVERITY, after: "${endCursor}") { totalCount }`),
    ).rejects.toThrow('did not come from this list');
  });

  it('gives counts, storeys, tags and a map', async () => {
    const overview = await project.read(`
      counts { total pass fail incomplete unverified unreviewed approved } storeys tags
      storeyMap { name members { name status reviewState } }`);
    expect(overview.counts).toEqual({
      total: 5,
      pass: 3,
      fail: 1,
      incomplete: 1,
      unverified: 0,
      unreviewed: 4,
      approved: 1,
    });
    expect(overview).toMatchObject({ storeys: ['Térreo', 'Cobertura'], tags: ['50%', 'borda', 'canto'] });
    expect(overview.storeyMap).toMatchObject([
      { name: 'Térreo', members: [{ name: 'P2', status: 'FAIL' }, { name: 'P10' }] },
      { name: 'Cobertura', members: [{ name: 'P1' }, { name: 'P3', reviewState: 'APPROVED' }] },
      { name: null, members: [{ name: 'Muro', status: 'INCOMPLETE' }] },
    ]);
  });
});

describe('the SQL behind a query', () => {
  it('does not grow with the page', async () => {
    const large = await verifiedProject(app, owner, walls(40));
    const { nodes } = (
      await large.read('members { nodes { id verificationId baseRevision: revisionNumber } }')
    ).members;
    await large.reviewer.query(
      'mutation ($ids: [ID!]!) { approveAll(verificationIds: $ids) { approved { id } } }',
      {
        ids: nodes.map(({ verificationId }) => verificationId),
      },
    );
    await owner.query(
      'mutation ($members: [MemberBaseInput!]!) { editMembers(members: $members, addTags: ["x"]) { id } }',
      {
        members: nodes.map(({ id, baseRevision }) => ({ id, baseRevision })),
      },
    );
    await app.jobsDone();

    const statements = (first: number) =>
      app.countStatements(() =>
        large.read(`members(first: ${first}) { totalCount nodes {
          definition approvalObstacle openThreadCount presence { editing } project { name }
          verification { isCurrent checks { title steps { result } } }
          revisions(first: 5) { nodes { number author { name } } }
          verifications(first: 5) { nodes { status } }
          reviews { isSelfApproval verification { status } } outdatedBy { message }
          comparison { changes { field } checks { before { utilisation } } }
        } }`),
      );
    const [few, many] = [await statements(2), await statements(40)];
    // Whether two loads share a batch depends on timing, so the two counts can differ by a statement or so.
    expect(many).toBeLessThanOrEqual(few + 3);
    expect(many).toBeLessThan(30);
  });

  it('falls when a list is asked for again, which is still never stale nor given to a stranger', async () => {
    const project = await newProject(owner, [librarySection('S1')]);
    const LIST = 'counts { unverified } members { totalCount nodes { status } }';
    const first = await app.countStatements(() => project.read(LIST));
    expect(await app.countStatements(() => project.read(LIST))).toBe(first - 3);
    await expect(project.read(LIST, await app.signUp('Stranger'))).rejects.toThrow('no access');

    await project.startRun();
    await app.jobsDone();
    expect(await project.read(LIST)).toEqual({
      counts: { unverified: 0 },
      members: { totalCount: 1, nodes: [{ status: expect.any(String) }] },
    });
  });

  it('does not grow with the number of projects', async () => {
    const person = await app.signUp('Other');
    const statements = () =>
      app.countStatements(() =>
        person.query(
          '{ projects { nodes { role edition storeys counts { total } latestRun { id } issues { id } } } }',
        ),
      );
    await newProject(person, [librarySection('S1')]);
    const forOne = await statements();
    for (let count = 0; count < 4; count++) await newProject(person);
    expect(await statements()).toBe(forOne);
  });
});
