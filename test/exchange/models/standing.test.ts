import { expect, test } from 'vitest';
import { analyseBuilding, buildingInputOf } from '../../../server/engine/project/building.ts';
import { frameWith, imported } from '../support/models.ts';

const analysed = (project) => analyseBuilding(buildingInputOf(project));

/** Lines of a floor on L1 through points that are named by where they are. */
function area(name: string, corners: number[][], section = 'SECTION "S12"', storey = 'L1') {
  return [
    ...corners.map(([x, y]) => `POINT "${x} ${y}" ${x} ${y}`),
    `AREA "${name}" FLOOR ${corners.length} ${corners.map(([x, y]) => `"${x} ${y}"`).join(' ')}`,
    `AREAASSIGN "${name}" "${storey}" ${section}`,
  ];
}
const box = (left: number, bottom: number, right: number, top: number) => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];
const live = (name: string, value: number) =>
  `AREALOAD "${name}" "L1" TYPE "UNIFF" DIR "GRAV" LC "Live" FVAL ${value}`;
const carried = ({ cases }, name: string) =>
  cases
    .find(({ loadCase }) => loadCase === name)
    .columns.reduce((sum, column) => sum + (column.name.includes('L1') ? column.n : 0), 0);

/** A flat slab of 6 × 3 m beside the frame, on four columns, in three strips. The middle one has no column. */
const flatSlab = (middle?: string) => [
  ...box(10, 0, 16, 3).flatMap(([x, y], n) => [
    `LINE "K${n}" COLUMN "${x} ${y}" "${x} ${y}" 1`,
    `LINEASSIGN "K${n}" "L1" SECTION "D40"`,
  ]),
  ...area('FA', box(10, 0, 13, 3)),
  ...area('FB', box(13, 0, 14, 3), middle),
  ...area('FC', box(14, 0, 16, 3)),
  ...[live('FA', 2), live('FB', 5), live('FC', 2)],
];

test('pieces of a floor that only their neighbours hold are one slab, with all their loads', async () => {
  const { project, member, account } = await imported(frameWith(...flatSlab()));
  expect(member('FA-L1').outlineM.toSorted()).toEqual(box(10, 0, 16, 3).toSorted());
  expect(member('FA-L1').loads).toEqual([
    { loadCase: 'Live', type: 'uniform', value: 2 },
    { loadCase: 'Live', type: 'uniform', value: 3, zoneM: box(13, 0, 14, 3) },
  ]);
  expect(account).toContainEqual(expect.stringMatching(/made one: FA-L1, FB-L1, FC-L1$/));
  const analysis = analysed(project);
  expect(analysis.faults).toEqual([]);
  // The frame has 54 kN of its own.
  expect(carried(analysis, 'Live')).toBeCloseTo(54 + 2 * 15 + 5 * 3, 1);
});

test('a thicker piece keeps its weight, and its lost thickness needs acceptance', async () => {
  const thick = 'SHELLPROP "S20" PROPTYPE "Slab" MATERIAL "C35" SLABTHICKNESS 0.2';
  const { member, toAccept } = await imported(frameWith(thick, ...flatSlab('SECTION "S20"')));
  expect(member('FA-L1').thicknessCm).toBe(12);
  expect(member('FA-L1').loads).toContainEqual({
    loadCase: 'Dead',
    type: 'uniform',
    value: 25 * 0.08,
    zoneM: box(13, 0, 14, 3),
  });
  expect(toAccept).toContainEqual(expect.stringMatching(/thinner neighbour.*: FB-L1$/));
});

test('a strip that is too narrow to be a slab goes to its neighbour', async () => {
  const { member, toAccept } = await imported(frameWith(...flatSlab(), ...area('FD', box(16, 0, 16.1, 3))));
  expect(member('FA-L1').outlineM.toSorted()).toEqual(box(10, 0, 16.1, 3).toSorted());
  expect(toAccept.join()).not.toContain('FD');
});

test('what rests only on steel is left out and drawn, and the rest is analysed', async () => {
  const { project, toAccept, plan } = await imported(
    frameWith(
      ...area('FS', box(20, 0, 23, 3), undefined, 'L2'),
      ...['"K" COLUMN "20 0" "20 0" 1', '"V" BEAM "20 0" "23 0" 0', '"H" BEAM "1" "2" 0'].map(
        (line) => `LINE ${line}`,
      ),
      'LINEASSIGN "K" "L1" SECTION "W200"',
      'LINEASSIGN "K" "L2" SECTION "D40"',
      'LINEASSIGN "V" "L2" SECTION "C30x50"',
      'LINEASSIGN "H" "L2" SECTION "C30x50" RELEASE "M3I"',
      'LINE "Pin" COLUMN "23 3" "23 3" 1',
      'LINEASSIGN "Pin" "L1" SECTION "D40"',
      'POINTASSIGN "23 3" "Base" RESTRAINT "UX UY UZ"',
    ),
  );
  expect(toAccept).toEqual(
    expect.arrayContaining([
      'members that rest on nothing that was read: K-L2, V-L2, FS-L2',
      expect.stringMatching(/^hinged members.*: H-L2, Pin-L1$/),
    ]),
  );
  expect(analysed(project).faults).toEqual([]);
  const sketches = Object.fromEntries(plan.model.sketches.map(({ name, ...sketch }) => [name, sketch]));
  expect(sketches['K-L1']).toMatchObject({ storey: 'L1', lineM: [20, 0, 0, 20, 0, 3] });
  expect(sketches['V-L2']).toMatchObject({ storey: 'L2', lineM: [20, 0, 5.8, 23, 0, 5.8] });
  expect(plan.model.account[sketches['K-L1'].entry].cause.key).toBe('model.not-concrete');
});

test('of two members in one place the smaller is left out', async () => {
  const { toAccept, project } = await imported(
    frameWith(
      ...area('FS', box(2, 1, 4, 3)),
      ...['POINT "20" 3 0', 'LINE "V" BEAM "1" "20" 0', 'LINEASSIGN "V" "L1" SECTION "C30x50"'],
    ),
  );
  expect(toAccept).toContain('members that take the space of a larger one: FS-L1, V-L1');
  expect(analysed(project).faults).toEqual([]);
});

test('a round opening of many short sides is kept, with fewer', async () => {
  const circle = Array.from({ length: 72 }, (_, n) =>
    [3 + 0.2 * Math.cos((n * Math.PI) / 36), 2 + 0.2 * Math.sin((n * Math.PI) / 36)].map(
      (each) => +each.toFixed(4),
    ),
  );
  const file = frameWith(...area('O', circle, 'OPENING "Yes"'));
  const { member, toAccept } = await imported(file);
  expect(member('F1-L1').openingsM[0]).toHaveLength(36);
  expect(toAccept).toEqual(['braces: D1-L1']);
});

test('walls and zones that are drawn over several slabs load each with its part', async () => {
  const { project, toAccept } = await imported(
    frameWith(
      ...area('FE', box(0, -1, 5, 0)),
      ...area('Z', box(2, -0.5, 4, 1), 'SECTION "None"'),
      live('Z', 10),
      ...[
        'POINT "20" 1 -1',
        'POINT "21" 1 0.5',
        'LINE "N" BEAM "20" "21" 0',
        'LINEASSIGN "N" "L1" SECTION "None"',
      ],
      'LINELOAD "N" "L1" TYPE "UNIFF" DIR "GRAV" LC "Live" FVAL 4',
    ),
  );
  expect(toAccept).toEqual(['braces: D1-L1']);
  expect(carried(analysed(project), 'Live')).toBeCloseTo(54 + 10 * 3 + 4 * 1.5, 1);
});

test('a beam that ends in a wall runs on to a bare column just past it', async () => {
  const { member, project } = await imported(
    frameWith(
      ...[10, 12, 13.98, 14, 14.2].map((x) => `POINT "${x}x" ${x} 0`),
      ...['LINE "V" BEAM "10x" "13.98x" 0', 'LINEASSIGN "V" "L1" SECTION "C30x50"'],
      ...['LINE "K" COLUMN "14.2x" "14.2x" 1', 'LINEASSIGN "K" "L1" SECTION "D40"'],
      ...['AREA "W" PANEL 4 "12x" "14x" "14x" "12x" 1 1 0 0', 'AREAASSIGN "W" "L1" SECTION "W20"'],
    ),
  );
  expect(member('V-L1').place.endM).toEqual([14.2, 0]);
  expect(analysed(project).gaps).toEqual([]);
});

test('a drop panel adds its weight to the slab over it', async () => {
  const drop = 'SHELLPROP "D" PROPTYPE "Slab" MATERIAL "C35" SLABTYPE "Drop" SLABTHICKNESS 0.32';
  const { member, toAccept } = await imported(frameWith(drop, ...area('FD', box(2, 1, 4, 3), 'SECTION "D"')));
  expect(member('F1-L1').loads[0]).toEqual({
    loadCase: 'Dead',
    type: 'uniform',
    value: 5,
    zoneM: box(2, 1, 4, 3),
  });
  expect(toAccept.join()).toContain('weight of their drop panels');
});

const hole = area('H', box(2.5, 0.5, 3.5, 1.5), 'OPENING "Yes"');

test.each([
  ['a slab in an opening', [...hole, ...area('Z', box(2.5, 0.5, 3.5, 1.5))], 'within openings: Z-L1', 52],
  [
    'a zone on an opening',
    [...hole, ...area('Z', box(2.5, 0.5, 3.5, 1.5), 'SECTION "None"')],
    'Live on no',
    52,
  ],
  ['a zone on a notch', area('Z', box(0, 1, 1, 2), 'SECTION "None"'), 'Live on no', 54],
])('the load of %s is accounted for, and the rest is analysed', async (_what, lines, cause, liveKn) => {
  const { project, toAccept } = await imported(frameWith(...lines, live('Z', 10)));
  expect(toAccept.join()).toContain(cause);
  expect(carried(analysed(project), 'Live')).toBeCloseTo(liveKn, 1);
});

test.each<[string, (size: number) => string[]]>([
  ['load on a covered slab', (size) => [...area('Z', box(2, 2, 3, 3)), live('Z', size)]],
  [
    'length of a steel beam',
    (size) => [`POINT "s" ${size} 4`, 'LINE "S" BEAM "1" "s" 0', 'LINEASSIGN "S" "L1" SECTION "W200"'],
  ],
  ['strength of weak concrete', (size) => [`MATERIAL "C35" FC ${19000 / size}`]],
  ['weight of heavy concrete', (size) => [`MATERIAL "C35" WEIGHTPERVOLUME ${26 * size}`]],
  ['value in a load set', (size) => [`SHELLUNIFORMLOADSET "Finishes" LOADPAT "Other" VALUE ${size}`]],
  ['upward load', (size) => [live('F1', -5 * size)]],
  ['offset', (size) => [`LINEASSIGN "C1" "L2" OFFSETXI ${size / 10}`]],
])('an acceptance does not cover another %s', async (_what, lines) => {
  const { project } = await imported(frameWith(...lines(1)), undefined, { leftOut: 'accept' });
  expect((await imported(frameWith(...lines(1)), project)).toAccept).toEqual([]);
  expect((await imported(frameWith(...lines(3)), project)).toAccept).not.toEqual([]);
});

test('a pattern that a case applies twice needs acceptance', async () => {
  const twice = 'LOADCASE "Live" LOADPAT "Live" SF 1';
  expect((await imported(frameWith(twice, twice))).toAccept).toContainEqual(expect.stringMatching(/: Live$/));
});
