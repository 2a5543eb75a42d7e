// What the analysis does once for like floors and opposite winds must be what it would find for each.
import { expect, it } from 'vitest';
import { stationsOf } from '../../../server/engine/building/results/stations.ts';
import { buildingInputOf, openAnalysis } from '../../../server/engine/project/building.ts';
import { contextOf, resolveMember } from '../../../server/engine/project/resolve.ts';
import {
  analysed,
  beam,
  box,
  gridFloor,
  LOAD_CASES,
  named,
  project,
  rectangle,
  slab,
  storeys,
  uniform,
} from './support.ts';

/** `offset` parts what would be alike, by too little to move a force. */
function building(model, offset = 0) {
  const members = storeys(3).flatMap(({ name }, i) => [
    ...gridFloor(name, [0, 4 + i * offset], [0, 3]),
    beam(`X-${name}`, name, [1.5, -1], [1.5, 3], { loads: [uniform('Q', i === 1 ? 9 : 3)] }),
    slab(`M-${name}`, name, box(0, 3, 4, 4), { loads: [uniform('Q', i === 2 ? 4 : 1)] }),
  ]);
  const directions = [
    { loadCase: 'WX', angleDeg: 20 },
    { loadCase: 'WY', angleDeg: 200 + 100 * offset },
  ];
  return analysed(
    project(
      members,
      { storeys: storeys(3), model, wind: { v0: 40, category: 'II', directions } },
      LOAD_CASES,
    ),
  );
}

const numbersIn = (data) =>
  JSON.stringify(data)
    .match(/(?<=[:,[])-?[\d.e-]+/g)
    .map(Number);
const forcesIn = (input) => contextOf(input).member.field?.cases ?? contextOf(input).member.forces;
const full = building('full');

it.each(['plain', 'full'])('like floors and opposite winds change no force of the %s model', (model) => {
  const [shared, apart] = [model === 'full' ? full : building(model), building(model, 1e-10)];
  const hasRepeats = ({ placements }) => placements.get('V1-2').forces.ultimate.some((row) => row.repeats);
  expect([hasRepeats(shared), hasRepeats(apart)]).toEqual([true, false]);
  const all = (each) =>
    numbersIn([each.cases, [...each.placements.keys()].map((name) => forcesIn(each.input(name)))]);
  const [found, expected] = [all(shared), all(apart)];
  expect(found).toHaveLength(expected.length);
  expect(found.filter((value, i) => Math.abs(value - expected[i]) > 0.011)).toEqual([]);
});

it.each([
  ['a column’s section', 'P1-2', { section: rectangle(90, 30) }],
  ['a beam’s concrete', 'V1-2', { concrete: { fck: 50 } }],
  ['a slab’s thickness', 'L1-2', { thicknessCm: 16 }],
  ['a slab’s load', 'L1-2', { loads: [uniform('Q', 4.5)] }],
])('the floors kept from the last analysis do not hide a change of %s', (_, name, change) => {
  const file = (left) => {
    const members = storeys(2).flatMap((storey) => gridFloor(storey.name, [left, left + 4], [0, 3]));
    return project(members, { storeys: storeys(2), model: 'full' });
  };
  const edited = (json) => ({
    ...json,
    members: json.members.map((each) => (each.name === name ? { ...each, ...change } : each)),
  });
  const before = analysed(file(0));
  // Further along, the same floors have other keys.
  const [after, afresh] = [0, 8].map((left) => analysed(edited(file(left))));
  expect(after.cases).toEqual(afresh.cases);
  expect(after.cases).not.toEqual(before.cases);
  expect(analysed(file(0)).placements).toEqual(before.placements);
});

it('a gap on like floors is named on each', () => {
  const members = storeys(2).flatMap(({ name }) => [
    ...gridFloor(name, [0, 4], [0, 3]),
    beam(`X-${name}`, name, [2, 0], [2, 2.7]),
  ]);
  const { gaps } = analysed(project(members, { storeys: storeys(2) }));
  expect(gaps.map(({ members: [name] }) => name)).toEqual(['X-1', 'X-2']);
});

it('one member’s placement is the same when it alone is asked for', () => {
  const alone = openAnalysis(buildingInputOf(full.parsed)).placements((name) => name === 'L1-3');
  expect(alone).toEqual([['L1-3', full.placements.get('L1-3')]]);
});

it('a beam’s placement that was stored with its stations written out reads the same', () => {
  const placement = full.placements.get('V1-1');
  const written = (rows) =>
    rows.map((row) => ({
      loadCase: row.loadCase,
      stations: stationsOf(
        rows.find(({ loadCase }) => loadCase === (row.repeats ?? row.loadCase)),
        row.sign,
      ),
    }));
  const forces = Object.fromEntries(
    Object.entries(placement.forces).map(([set, rows]) => [set, written(rows)]),
  );
  expect(resolveMember(full.parsed, named(full.parsed.members, 'V1-1'), { ...placement, forces })).toEqual(
    full.input('V1-1'),
  );
});
