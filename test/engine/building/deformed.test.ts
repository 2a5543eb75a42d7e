import { expect, it } from 'vitest';
import { deformedShape } from '../../../server/engine/building/results/deformed.ts';
import { buildingInputOf } from '../../../server/engine/project/building.ts';
import { analysed, beam, column, LOAD_CASES, project, uniform } from './support.ts';

/** Of C30, in kN/m²: 0.875 · 5600·√30. */
const E = 875 * 5600 * Math.sqrt(30);

function middleOf(json, loadCase, name) {
  const { parsed, frame, under } = analysed(json);
  const { displacementsMm } = deformedShape(buildingInputOf(parsed), frame, under(loadCase)).find(
    ({ member }) => member === name,
  );
  return displacementsMm[4].map((each, axis) => each - (axis === 2 ? displacementsMm[0][2] : 0));
}

it('sags a hinged beam by 5qL⁴/384EI', () => {
  const hinged = { loads: [uniform('Q', 10)], place: { hingedStart: true, hingedEnd: true } };
  const members = [
    column('P1', '1', [0, 0]),
    column('P2', '1', [6, 0]),
    beam('V1', '1', [0, 0], [6, 0], hinged),
  ];
  const expected = (1000 * 5 * 10 * 6 ** 4) / (384 * E * ((0.2 * 0.5 ** 3) / 12));
  expect(middleOf(project(members), 'Q', 'V1')[2]).toBeCloseTo(-expected, 1);
});

it.each([0, 90, 30])('bends a free column, turned by %i°, by 5PL³/48EI at half its height', (turn) => {
  const storeyLoads = [{ storey: '1', loadCase: 'WX', fx: 10, fy: 0, atM: [0, 0] }];
  const json = project([column('P1', '1', [0, 0, turn])], { storeyLoads }, LOAD_CASES.slice(0, 3));
  const [cos, sin] = [Math.cos, Math.sin].map((of) => of((turn * Math.PI) / 180));
  const [x, y] = [0.4 * 0.25 ** 3, 0.25 * 0.4 ** 3].map(
    (cube) => (1000 * 5 * 10 * 27) / (48 * E * (cube / 12)),
  );
  expect(middleOf(json, 'WX', 'P1')).toEqual(
    [x * cos ** 2 + y * sin ** 2, (x - y) * cos * sin, 0].map((mm) => expect.closeTo(mm, 2)),
  );
});
