// The full model against closed forms and a series, none of which uses the engine.
import { describe, expect, it } from 'vitest';
import { locatorOf, valueAt } from '../../server/engine/plate/mesh/locator.ts';
import {
  analysed,
  beam,
  box,
  column,
  gridFloor,
  LOAD_CASES,
  project,
  rectangle,
  slab,
  storeys,
  uniform,
} from '../engine/building/support.ts';

const concrete = { fck: 30, ecs: 25_000 };
const [E, G, NU] = [25e6, 25e6 / 2.4, 0.2];
const inertia = (width, depth) => (width * depth ** 3) / 12;
const shearRigidity = (width, depth) => (5 / 6) * G * width * depth;

const full = (members, building = {}) =>
  analysed(
    project(
      members.map((each) => ({ ...each, concrete })),
      { model: 'full', ...building },
      LOAD_CASES.slice(0, 3),
    ),
  );
const pushed = (fx) => ({ storeyLoads: [{ storey: '1', loadCase: 'WX', fx }] });
const expectWithin = (share, found, expected) => expect(Math.abs(found / expected - 1)).toBeLessThan(share);

it.each([
  ['service', 1],
  ['ultimate', 0.8],
])('a wall sways as Timoshenko’s cantilever at %s stiffness', (stiffness, share) => {
  const wall = full([column('P', '1', [0, 0], { section: rectangle(300, 20) })], pushed(1000));
  const sway = (1000 * 3 ** 3) / (3 * share * E * inertia(0.2, 3)) + (1000 * 3) / shearRigidity(0.2, 3);
  expectWithin(1e-4, wall.column('P', 'WX', stiffness).swayMm.x, 1000 * sway);
});

it('two walls and a lintel with rigid zones follow the slope-deflection equations', () => {
  const section = rectangle(100, 20);
  const portal = full(
    [
      column('A', '1', [0, 0], { section }),
      column('B', '1', [4, 0], { section }),
      beam('V', '1', [0, 0], [4, 0]),
    ],
    pushed(200),
  );
  // Each half is a cantilever, held at its top by half a lintel that is rigid to 0.3h inside the wall's face.
  const [ei, flexible] = [E * inertia(0.2, 1), 2 - (0.5 - 0.3 * 0.5)];
  const spring = 2 ** 2 / (flexible ** 3 / (3 * E * inertia(0.2, 0.5)) + 3 / (E * 0.2));
  const moment = (spring * (100 * 3 ** 2)) / (2 * ei) / (1 + (spring * 3) / ei);
  const sway = (100 * 3 ** 3) / (3 * ei) + (100 * 3) / shearRigidity(0.2, 1) - (moment * 3 ** 2) / (2 * ei);
  const { swayMm, base, n } = portal.column('A', 'WX');
  expectWithin(1e-3, swayMm.x, 1000 * sway);
  expectWithin(1e-4, base.my, 300 - moment);
  expectWithin(1e-4, n, -moment / 2);
  expectWithin(1e-4, portal.station('V', 0.35, 'WX').mx, (moment / 2) * flexible);
});

describe('second order, at 0.8·EI and 1.4·G', () => {
  const section = rectangle(30, 30);
  const ei = 0.8 * E * inertia(0.3, 0.3);

  it('a loaded post has the moment of the exact beam-column, and Euler’s load', () => {
    // A short cantilever brings the load, less half of the post's weight, to the top.
    const loads = [{ loadCase: 'G', type: 'point', atM: 0, value: 500 - 4.5 }];
    const post = full(
      [column('P', '1', [0, 0], { section }), beam('V', '1', [0, 0], [0, 1], { selfWeight: false, loads })],
      { storeys: storeys(1, 4), ...pushed(20) },
    );
    const k = Math.sqrt((1.4 * 500) / ei);
    const { base } = post.placements.get('P').forces.ultimate.find(({ loadCase }) => loadCase === 'WX');
    expectWithin(0.005, base.my, (20 * Math.tan(4 * k)) / k);
    expectWithin(0.01, post.critical.factor, (Math.PI ** 2 * ei) / (2 * 4) ** 2 / (1.4 * 500));
  });

  it('a mast of ten lifts buckles under its own weight at Greenhill’s load', () => {
    const levels = storeys(10, 2);
    const mast = full(
      levels.map(({ name }) => column(`P${name}`, name, [0, 0], { section })),
      { storeys: levels },
    );
    expectWithin(0.01, mast.critical.factor, (7.837 * ei) / 20 ** 3 / (1.4 * 25 * 0.09));
  });
});

function centreMoment(building, name, at) {
  const { moments } = building.placements.get(name).forces.service.find(({ loadCase }) => loadCase === 'Q');
  return (
    valueAt(
      locatorOf(building.geometry(name)).near(at),
      moments.filter((_, i) => i % 3 === 0),
    ) / 100
  );
}

function solved(matrix, loads) {
  const rows = matrix.map((row, i) => [...row, loads[i]]);
  rows.forEach((pivot, k) =>
    rows.forEach((row, i) => {
      const share = row[k] / pivot[k];
      if (i !== k) pivot.forEach((value, j) => (row[j] -= share * value));
    }),
  );
  return rows.map((row, i) => row.at(-1) / row[i]);
}

/** Ritz's method on w = Σc·(xⁱ·yʲ − 1), for a square plate of side 2a on four beams, with springs at its corners. */
function plateOnBeams({ a, q, d, bending, torsion, spring }) {
  const powers = [0, 2, 4, 6, 8, 10];
  const terms = powers.flatMap((i) => powers.map((j) => [i, j])).slice(1);
  const falling = (power, order) => [1, power, power * (power - 1)][order];
  /** ∫ of the product of the m-th derivative of xⁱ and the n-th of xᵏ, from −1 to 1. */
  const product = (i, m, k, n) => {
    const factor = falling(i, m) * falling(k, n);
    return factor && (2 * factor) / (i - m + k - n + 1);
  };
  const energy = ([i, j], [k, l]) => {
    const plate =
      product(i, 2, k, 2) * product(j, 0, l, 0) +
      product(i, 0, k, 0) * product(j, 2, l, 2) +
      NU * (product(i, 2, k, 0) * product(j, 0, l, 2) + product(i, 0, k, 2) * product(j, 2, l, 0)) +
      2 * (1 - NU) * product(i, 1, k, 1) * product(j, 1, l, 1);
    const bent = product(i, 2, k, 2) + product(j, 2, l, 2);
    const twisted = j * l * product(i, 1, k, 1) + i * k * product(j, 1, l, 1);
    return (
      (d * plate + 4 * spring * (i * k + j * l)) / a ** 2 +
      (2 * (bending * bent + torsion * twisted)) / a ** 3
    );
  };
  const weights = solved(
    terms.map((one) => terms.map((other) => energy(one, other))),
    terms.map(([i, j]) => 4 * q * a ** 2 * (1 / ((i + 1) * (j + 1)) - 1)),
  );
  const sum = (share) => terms.reduce((total, term, n) => total + weights[n] * share(...term), 0);
  return {
    centre: (-d * (1 + NU) * sum((i, j) => (i === 2 && j === 0 ? 2 : 0))) / a ** 2,
    inBeam: (-bending * sum((i) => (i === 2 ? 2 : 0))) / a ** 2,
    inColumn: (-spring * sum((i) => i)) / a,
  };
}

describe('floors as plates', () => {
  it.each([30, 60])('a panel shares its load with beams %s cm deep as Ritz’s series says', (depthCm) => {
    const sections = { column: rectangle(12, 12), beam: rectangle(12, depthCm) };
    const floor = full(
      gridFloor('1', [0, 6], [0, 6]).map((each) =>
        each.kind === 'slab' ? { ...each, thicknessCm: 15 } : { ...each, section: sections[each.kind] },
      ),
    );
    const depth = depthCm / 100;
    const { centre, inBeam, inColumn } = plateOnBeams({
      a: 3,
      q: 2,
      d: (E * inertia(1, 0.15)) / (1 - NU ** 2),
      bending: E * inertia(0.12, depth),
      torsion: (0.15 * G * (depth - 0.63 * 0.12) * 0.12 ** 3) / 3,
      spring: (4 * E * inertia(0.12, 0.12)) / 3,
    });
    expectWithin(0.02, centreMoment(floor, 'L1-1', [3, 3]), centre);
    expectWithin(0.02, floor.station('V1-1', 3, 'Q').mx, inBeam);
    expectWithin(0.02, Math.abs(floor.column('P1-1', 'Q').top.my), inColumn);
  });

  it('the inner bay of a flat slab has the moment of a plate on a lattice of points', () => {
    const lines = [0, 5, 10, 15];
    const columns = lines.flatMap((x) =>
      lines.map((y) => column(`P${x}-${y}`, '1', [x, y], { section: rectangle(20, 20) })),
    );
    // An overhang of 0.4 of a bay leaves the outer columns almost level, as if the lattice went on.
    const floor = full([
      ...columns,
      slab('L', '1', box(-2, -2, 17, 17), { thicknessCm: 20, loads: [uniform('Q', 10)] }),
    ]);
    expectWithin(
      0.03,
      centreMoment(floor, 'L', [7.5, 7.5]),
      ((1 + NU) * Math.LN2 * 10 * 5 ** 2) / (8 * Math.PI),
    );
  });
});
