import { beforeAll, expect, test } from 'vitest';
import { buildingLimits } from '../../server/engine/building/fields.ts';
import { parseProject } from '../../server/engine/project/parse.ts';
import { verifyProject } from '../../server/engine/project/verify.ts';
import { column, named, sample, storeys, total } from '../engine/building/support.ts';
import { upload } from '../exchange/support/imports.ts';
import { readPdf } from '../reports/read-pdf.ts';
import { useApp } from '../support/app.ts';
import type { Client } from '../support/client.ts';
import { newProject, newProjectFrom, wall } from '../support/projects.ts';
import { approveOne, definitionIn, floating, reinforced, twoFrames } from './support.ts';

const app = useApp();
let owner: Client;
beforeAll(async () => void (owner = await app.signUp()));

async function analysed(file: object) {
  const project = await newProjectFrom(owner, file);
  await app.jobsDone();
  const results = async (fields: string) =>
    (await project.read(`building { analysis { results { ${fields} } } }`)).building.analysis.results;
  return { ...project, results };
}

test('a project with no building has none, and nothing to analyse', async () => {
  const project = await newProject(owner);
  expect(await project.read('building { analysis { id } }')).toEqual({ building: null });
  const error = await owner.error(`mutation { analyseBuilding(projectId: "${project.id}") { id } }`);
  expect(error.extensions.code).toBe('BAD_USER_INPUT');
});

test('the stored analysis gives the figures of an independent solver', async () => {
  const project = await analysed(sample());
  const { cases, frame, stability } = await project.results(`
    frame { nodes { atM isSupport } bars { member nodes } } stability { combination gammaZ }
    cases(loadCase: "WY", stiffness: SERVICE) {
      displacementsMm reactions { fy } storeys { name vy }
      columns(names: ["P1-1", "P1-4"]) { name n base { mx } swayMm { y } }
      beams(names: ["V1-1"]) { stations { atM mx } }
    }`);
  const [{ columns, beams, reactions, storeys, displacementsMm }] = cases;
  expect(columns).toHaveLength(2);
  expect(named(columns, 'P1-1')).toMatchObject({
    n: expect.closeTo(-25.24, 1.5),
    base: { mx: expect.closeTo(34.96, 1.5) },
  });
  expect(beams[0].stations[0].mx).toBeCloseTo(-0.63, 1.5);
  const top = frame.bars.find(({ member }) => member === 'P1-4').nodes[1];
  expect(displacementsMm[3 * top + 1]).toBeCloseTo(7.71, 1.5);
  expect(total(reactions, 'fy')).toBeCloseTo(-80, 1);
  expect(storeys.map(({ vy }) => Math.round(vy))).toEqual([80, 60, 40, 20]);
  expect(stability.find((each) => each.combination === '1.4G + 1.4Q + 0.84WY').gammaZ).toBeCloseTo(1.0571, 3);
  expect((await project.read('counts { total unverified }')).counts).toEqual({ total: 52, unverified: 0 });
});

test('the wind is shown by storey', async () => {
  const wind = { v0: 35, category: 'IV', s1: 1, s3: 1, directions: [{ loadCase: 'WX', angleDeg: 0 }] };
  const project = await analysed(sample({ count: 1, storeyLoads: [], wind }));
  const found = await project.results(`tables { id } assumptions wind { loadCase storeys { forceKn } }
    cases(loadCase: "WX", stiffness: SERVICE) { storeys { vx } }`);
  expect(found.wind[0].storeys[0].forceKn).toBeGreaterThan(1);
  expect(found.wind[0].storeys[0].forceKn).toBeCloseTo(found.cases[0].storeys[0].vx, 1);
  expect(found.tables.length * found.assumptions.length).toBeGreaterThan(0);
});

test('a fault is named with its place, fails the building, and every placed member says so', async () => {
  const file = twoFrames([floating()]);
  file.building.storeys = storeys(2);
  const project = await analysed(file);
  const { faults, cases } = await project.results(
    'faults { message(language: EN) members storey atM } cases { loadCase }',
  );
  expect(faults).toEqual([
    { message: expect.stringContaining('Adrift'), members: ['Adrift'], storey: '2', atM: [50, 50] },
  ]);
  expect(cases).toEqual([]);
  const { building, counts } = await project.read(
    'building { member { status typedKind } } counts { pass unverified }',
  );
  expect([building.member, counts]).toEqual([
    { status: 'FAIL', typedKind: null },
    { pass: 0, unverified: 0 },
  ]);
  const { verification } = await project.member('BP1-1', 'verification { checks { note(language: EN) } }');
  expect(verification.checks[0].note).toContain('Adrift');
});

test('a write that makes the building too large is refused, as is its dry run, and saves nothing', async () => {
  const project = await analysed(twoFrames());
  const definitions = Array.from({ length: buildingLimits.membersOnStorey }, (_, i) =>
    column(`X${i}`, '1', [i % 60, 10 + Math.floor(i / 60)]),
  );
  for (const dryRun of [true, false]) {
    const error = await owner.error(
      `mutation ($id: ID!, $definitions: [JSON!]!) {
        upsertMembers(projectId: $id, definitions: $definitions, dryRun: ${dryRun}) { added } }`,
      { id: project.id, definitions },
    );
    expect(error.message).toMatch(/3[.,\s]?018/);
  }
  expect((await project.read('counts { total unverified }')).counts).toEqual({ total: 18, unverified: 0 });
});

test('results, previews, diagrams, design, exports and the comparison all use the forces', async () => {
  const file = twoFrames();
  const none = { mx: 0, my: 0 };
  definitionIn(file, 'BP1-1').forces = [{ loadCase: 'G', n: 20, base: none, top: none }];
  const project = await analysed(file);
  const expected = verifyProject(parseProject(file));
  const { members } = await project.read('members { nodes { name loadUtilisation } }');
  for (const { name, loadUtilisation } of expected.members) {
    expect(named(members.nodes, name).loadUtilisation, name).toBe(loadUtilisation);
  }

  const preview = async (definition: object) =>
    (
      await owner.query(
        'query ($id: ID!, $definition: JSON!) { it: previewMember(projectId: $id, definition: $definition) { status loadUtilisation } }',
        { id: project.id, definition },
      )
    ).it;
  const stored = definitionIn(file, 'AP1-1');
  const lighter = await preview({ ...stored, ...reinforced(16) });
  expect(lighter.loadUtilisation).toBeGreaterThan(named(members.nodes, 'AP1-1').loadUtilisation);
  expect(await preview({ ...stored, concrete: { fck: 50 } })).toEqual({
    status: 'INCOMPLETE',
    loadUtilisation: null,
  });
  const beam = await project.member(
    'AV1-1',
    'design { proposals { steelKg } } verification { analysis { figures { id } } }',
  );
  expect(beam.design.proposals.length * beam.verification.analysis.figures.length).toBeGreaterThan(0);

  // A quarter of the slab at 4 kN/m², a beam's length at 7.5 kN/m, and the column.
  const weight = 4 * 4 + 4 * 7.5 + 0.25 * 0.4 * 3 * 25;
  const { building, foundationLoads } = await project.read(`foundationLoads { rows }
    building { comparison(flaggedOnly: true, first: 1) { rows { member isFoundation service imported flag } } }`);
  expect(building.comparison.rows).toEqual([
    {
      member: 'BP1-1',
      isFoundation: true,
      service: expect.closeTo(weight, -0.3),
      imported: 20,
      flag: 'LOWER',
    },
  ]);
  expect(
    foundationLoads.rows.find(([name, combination]) => name === 'AP1-1' && combination === 'G (FUND)')[2],
  ).toBeCloseTo(weight, -0.3);
  const download = async (name: string) => (await owner.fetch(`/api/projects/${project.id}/${name}`)).text();
  expect(await download('foundation-loads.csv')).toMatch(/AP1-1\W+G \(FUND\)\W+5[34]/);
  expect(await download('steel.csv')).toContain('AP1-1');
  expect(parseProject(JSON.parse(await download('project.json')))).toEqual(parseProject(file));
});

test('the building’s checks are discussed, approved, issued, reported and archived, but never edited', async () => {
  const project = await analysed(twoFrames());
  const reviewer = await app.join(project.id, 'reviewer');
  const OWN = 'building { member { id verificationId reviewState reviews { note } threads { checkId } } }';
  const { id, verificationId } = (await project.read(OWN)).building.member;
  await reviewer.query(
    `mutation { startThread(memberId: "${id}", checkId: "building.equilibrium", body: "Why?") { id } }`,
  );
  await expect(approveOne(owner, verificationId)).rejects.toThrow();
  await approveOne(reviewer, verificationId);
  const refusal = await owner.error(`mutation { archiveMembers(ids: ["${id}"]) { id } }`);
  expect(refusal.extensions.code).toBe('NOT_FOUND');

  const { createIssue } = await reviewer.query(
    `mutation { createIssue(projectId: "${project.id}", name: "A") { members(first: 1) { nodes { kind reviewState } } } }`,
  );
  expect(createIssue.members.nodes).toEqual([
    { kind: 'building', reviewState: expect.stringMatching(/^APPROVED/) },
  ]);
  await app.jobsDone();
  const volume = await app.db.reportVolume.findFirstOrThrow({
    where: { report: { projectId: project.id, language: 'en' } },
  });
  const words = JSON.stringify(await readPdf(volume.pdf!));
  expect(words).toMatch(/Balance of loads and reactions/);
  expect(words).not.toMatch(/could not be computed|not analysed since/i);
  expect((await owner.fetch(`/api/members/${id}/report.pdf`)).status).toBe(200);

  const archive = await (await owner.fetch(`/api/projects/${project.id}/archive.zip`)).arrayBuffer();
  const restored: any = await (await upload(owner, '/api/projects/restore', new Uint8Array(archive))).json();
  await app.jobsDone();
  const copy = (await owner.query(`{ project(id: "${restored.id}") { ${OWN} counts { total unverified } } }`))
    .project;
  expect(copy.counts).toEqual({ total: 18, unverified: 0 });
  expect(copy.building.member).toMatchObject({
    verificationId: expect.any(String),
    reviewState: 'UNREVIEWED',
    reviews: [{ note: 'Seen' }],
    threads: [{ checkId: 'building.equilibrium' }],
  });
});

test('a building can be added to a project and taken away, and loose members never notice', async () => {
  const project = await newProject(owner, [wall('M1')]);
  await project.startRun();
  await app.jobsDone();
  const { verificationId } = await project.member();
  for (const building of [{ storeys: storeys(1) }, null, { storeys: storeys(2) }]) {
    await project.editBasis({ building });
    await app.jobsDone();
    const found = await project.read(
      'building { analysis { state } member { archivedAt } } counts { total }',
    );
    const expected = building && { analysis: { state: 'COMPLETED' }, member: { archivedAt: null } };
    expect(found).toEqual({ building: expected, counts: { total: 1 } });
    expect(await project.member()).toMatchObject({ verificationId });
  }
  const removal = `mutation { updateBasis(projectId: "${project.id}", baseVersion: 4, typedBasis: { building: null }) { building { analysis { id } } } }`;
  expect(await owner.query(removal)).toEqual({ updateBasis: { building: null } });
});

test('NBR 6120’s usual values are on offer', async () => {
  const { usualLoads } = await owner.query('{ usualLoads(language: EN) { kind name value unit } }');
  expect(usualLoads).toContainEqual({
    kind: 'MATERIAL',
    name: 'Reinforced concrete',
    value: 25,
    unit: 'kN/m³',
  });
});
