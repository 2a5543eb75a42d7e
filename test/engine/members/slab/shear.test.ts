import { describe, expect, it } from 'vitest';
import { parseProject, verifyProject } from '../../../../server/engine/index.ts';
import { flatFloor } from '../../../support/mesh-size.ts';
import { mesh, rectangle, slab, uniform, verified } from '../../../support/slabs.ts';
import { project } from '../../building/support.ts';

/** 20 cm thick, with d = 16 cm, spanning along x between two pinned sides. */
const strip = (span, width, loads, more = {}) =>
  verified(
    slab({
      thicknessCm: 20,
      outlineM: rectangle(span, width),
      edges: ['free', 'pinned', 'free', 'pinned'],
      layers: [...mesh('bottom', 12.5, 12), ...mesh('top', 10, 15)],
      loads,
      ...more,
    }),
  );

/** The plate's edges add a little to a beam's shear, and nothing may take from it. */
function expectShear(result, statics, most = 1.05) {
  const ratio = result.worst('slab.shear').demand / statics;
  expect(ratio).toBeGreaterThan(0.99);
  expect(ratio).toBeLessThan(most);
}

describe('the shear at d from a support', () => {
  it('is that of Navier’s series in a pinned square', () => {
    let sum = 0;
    for (let m = 1; m < 400; m += 2) {
      for (let n = 1; n < 400; n += 2)
        sum += (Math.cos((m * Math.PI * 0.08) / 4) * Math.sin((n * Math.PI) / 2)) / (n * (m * m + n * n));
    }
    expectShear(verified(slab({ outlineM: rectangle(4, 4) })), (16 * 8.4 * 4 * sum) / Math.PI ** 3, 1.01);
  });

  it.each([0.2, 0.34, 0.5])('has the whole of a line load at %s m', (a) => {
    const result = strip(3, 2, [{ loadCase: 'G', type: 'line', value: 100, startM: [a, 0], endM: [a, 2] }]);
    expectShear(result, 1.4 * ((100 * (3 - a)) / 3 + 5 * 1.34));
  });

  it('has a/(2d) of a line load that is nearer than d', () => {
    const result = strip(3, 2, [
      { loadCase: 'G', type: 'line', value: 100, startM: [0.12, 0], endM: [0.12, 2] },
    ]);
    expect(result.worst('slab.shear').demand / (1.4 * ((96 * 0.12) / 0.32 + 5 * 1.34))).toBeCloseTo(1, 1);
  });

  it('has a row of posts, though each is verified in punching', () => {
    const post = (y) => ({ loadCase: 'G', type: 'point', value: 50, atM: [0.4, y] });
    const posts = Array.from({ length: 8 }, (_, i) => post((i + 0.5) / 2));
    expectShear(strip(3, 4, posts), 1.4 * ((100 * 2.6) / 3 + 5 * 1.34));
  });

  it('has the whole of a load on a narrow zone', () => {
    const result = strip(3, 2, [{ ...uniform('G', 500), zoneM: rectangle(0.2, 2, [0.2, 0]) }]);
    expectShear(result, 1.4 * ((100 * 2.7) / 3 + 5 * 1.34));
  });
});

it('ribs have their shear at the side of a solid zone', () => {
  const solidZonesM = [rectangle(1, 2), rectangle(1, 2, [4, 0])];
  const ribs = { direction: 'x', widthCm: 10, spacingCm: 50, toppingCm: 5, solidZonesM };
  expectShear(strip(5, 2, [uniform('G', 12)], { thicknessCm: 30, ribs }), 1.4 * (12 + 2.5) * 1.5);
});

it('the ribs around a column’s solid zone carry all the load outside it', () => {
  const ribs = { widthCm: 10, spacingCm: 50, toppingCm: 5, solidZonesM: [rectangle(1.6, 1.6, [-0.8, -0.8])] };
  const members = flatFloor({
    xs: [0],
    ys: [0],
    overhang: 2.5,
    thicknessCm: 26,
    ribs,
    layers: slab().layers,
  });
  const { checks } = verifyProject(parseProject(project(members))).members.at(-1);
  const mean = (1.4 * (3 + 3.14) * (25 - 1.6 ** 2)) / (4 * 1.6);
  const ratio = checks.find(({ id }) => id === 'slab.shear').demand / mean;
  expect(ratio).toBeGreaterThan(1);
  expect(ratio).toBeLessThan(1.2);
});

it.each([
  [0, []],
  [0.05, ['slab.topping']],
])(
  'a band across one-way ribs that stops %s m short of its supports leaves %j unchecked',
  (gap, unchecked) => {
    const solidZonesM = [rectangle(1, 3.5 - 2 * gap, [0.7, gap])];
    const result = strip(2.4, 3.5, [uniform('G', 7)], {
      thicknessCm: 30,
      ribs: { direction: 'x', widthCm: 10, spacingCm: 50, toppingCm: 5, solidZonesM },
      edges: ['pinned', 'free', 'pinned', 'free'],
    });
    expect(result.having('not-checked')).toEqual(unchecked);
  },
);

describe('a point load on a strip too narrow for a contour', () => {
  const under = (value) =>
    strip(2, 0.6, [{ loadCase: 'G', type: 'point', value, sizeCm: 20, atM: [0.5, 0.3] }]);

  it('passes when it is light', () => {
    expect(under(2).having('fail')).toEqual([]);
  });

  it('fails in shear as on a beam', () => {
    const result = under(70);
    expectShear(result, 1.4 * ((70 * 0.75) / 0.6 + 5 * 0.84));
    expect(result.having('fail')).toContain('slab.shear');
  });
});
