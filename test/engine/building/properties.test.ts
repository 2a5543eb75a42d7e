import fc from 'fast-check';
import { expect, it } from 'vitest';
import { stationsOf } from '../../../server/engine/building/results/stations.ts';
import { buildingInputOf } from '../../../server/engine/project/building.ts';
import { parseProject } from '../../../server/engine/project/parse.ts';
import { analysed, beam, box, gridFloor, LOAD_CASES, project, slab, storeys, total } from './support.ts';

const decimetres = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((value) => value / 10);
const options = { seed: 6118, numRuns: 12 };

/** Two bays with a beam on beams, an overhang, an L-shaped column, a canopy, an opening, a wall and wind. */
const buildings = fc
  .record({
    a: decimetres(4, 7),
    b: decimetres(3, 6),
    depth: decimetres(4, 7),
    cross: decimetres(1, 3),
    reach: decimetres(1, 2),
    count: fc.integer({ min: 1, max: 3 }),
    angleDeg: fc.integer({ min: 0, max: 359 }),
    model: fc.constantFrom('plain', 'full'),
  })
  .map(({ a, b, depth, cross, reach, count, angleDeg, model }) => {
    const members = storeys(count).flatMap(({ name }) => {
      const floor = gridFloor(name, [0, a, a + b], [0, depth]);
      floor[1].section = { shape: 'ell', widthCm: 50, heightCm: 40, webWidthCm: 25, flangeThicknessCm: 25 };
      floor.at(-1).openingsM = [box(a + 1, 1, a + 2, 2.5)];
      floor.at(-2).loads.push({ loadCase: 'G', type: 'wall', value: 5, startM: [0.3, 0.5], endM: [3.7, 3] });
      return [
        ...floor,
        beam(`X-${name}`, name, [cross, -reach], [cross, depth], {
          loads: [{ loadCase: 'Q', type: 'point', value: 7, atM: 0.4 }],
        }),
        slab(`M-${name}`, name, box(a, depth, a + b, depth + reach)),
      ];
    });
    const wind = { v0: 35, category: 'III', directions: [{ loadCase: 'WX', angleDeg }] };
    return project(
      members,
      {
        storeys: storeys(count),
        model,
        wind,
        storeyLoads: [{ storey: '1', loadCase: 'WY', fx: 5, fy: 30, mz: 11, atM: [1, 2] }],
      },
      LOAD_CASES,
    );
  });

function turned(json, degrees) {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const turn = ([x, y]) => [x * cos - y * sin, x * sin + y * cos];
  const move = (point) => turn(point).map((value, axis) => value + [100, -40][axis]);
  return JSON.parse(JSON.stringify(json), (key, value) => {
    if (key === 'startM' || key === 'endM' || (key === 'atM' && Array.isArray(value))) return move(value);
    if (key === 'outlineM') return value.map(move);
    if (key === 'openingsM') return value.map((ring) => ring.map(move));
    if (key === 'angleDeg') return (value + degrees) % 360;
    if (value?.fx !== undefined) [value.fx, value.fy] = turn([value.fx, value.fy]);
    if (value?.xM !== undefined)
      [value.xM, value.yM, value.rotationDeg] = [
        ...move([value.xM, value.yM]),
        (value.rotationDeg + degrees) % 360,
      ];
    return value;
  });
}

function expectClose(found, expected, path = '') {
  if (
    typeof expected === 'number' &&
    Math.abs(found - expected) <= 0.011 + 1e-2 * Math.abs(expected) * Number(/PerM|PerRad/.test(path))
  )
    return;
  if (typeof expected !== 'object' || expected === null) return expect(found, path).toEqual(expected);
  for (const key of new Set([...Object.keys(expected), ...Object.keys(found)]))
    expectClose(found[key] ?? 0, expected[key] ?? 0, `${path}.${key}`);
}

it('the reactions balance the loads, in force and in moment', () => {
  fc.assert(
    fc.property(buildings, (json) => {
      const building = analysed(json);
      expect(building.faults).toEqual([]);
      expect(building.check('building.equilibrium').demand).toBeLessThan(0.002);
      const about = (loadCase) =>
        building.under(loadCase).reactions.map(({ column, fx, fy, fz, mx, my, mz }) => {
          const { xM, yM } = json.members.find(({ name }) => name === column).place;
          return { fz, mx: mx + yM * fz, my: my - xM * fz, mz: mz + xM * fy - yM * fx };
        });
      expect(total(about('WY'), 'mz')).toBeCloseTo(-(11 + 1 * 30 - 2 * 5), 1);
      expect(total(about('WY'), 'mx')).toBeCloseTo(30 * 3, 1);
      const live = json.members.flatMap(({ kind, outlineM, openingsM = [], place, name }) => {
        if (name.startsWith('X')) return { fz: 7, my: -7 * place.startM[0] };
        if (kind !== 'slab') return [];
        return [outlineM, ...openingsM].map(([[left, bottom], , [right, top]], hole) => {
          const fz = (hole ? -2 : 2) * (right - left) * (top - bottom);
          return { fz, my: (-fz * (left + right)) / 2 };
        });
      });
      expect(total(about('Q'), 'fz')).toBeCloseTo(total(live, 'fz'), 1);
      // An opening's missing load is taken from the nearest beam, which moves it a little.
      expect(total(about('Q'), 'my') / total(live, 'my')).toBeCloseTo(1, 1.5);
    }),
    options,
  );
});

it('turning and moving the plan changes no member’s forces or geometry', () => {
  const ends = (placement) =>
    JSON.parse(JSON.stringify(placement), (_, row) => {
      const stations = row?.values instanceof Array && stationsOf(row);
      return stations ? [row.loadCase, stations[0], stations.at(-1)] : row;
    });
  fc.assert(
    fc.property(buildings, fc.integer({ min: 1, max: 359 }), (json, degrees) => {
      const [before, after] = [analysed(json), analysed(turned(json, degrees))];
      // A slab's moments are along the plan's axes, so they turn with it.
      for (const [name, placement] of before.placements)
        if (placement.kind !== 'slab') expectClose(ends(after.placements.get(name)), ends(placement), name);
      expectClose(
        after.stability.map(({ gammaZ }) => gammaZ),
        before.stability.map(({ gammaZ }) => gammaZ),
      );
    }),
    options,
  );
});

it('the input holds no trace of the members’ order, bars, tags or imported forces', () => {
  const inputOf = (json) => JSON.stringify(buildingInputOf(parseProject(json)));
  const extras = {
    tags: ['a'],
    bars: [{ xCm: 5, yCm: 5, diameterMm: 10 }],
    forces: [{ loadCase: 'G', n: 5 }],
  };
  fc.assert(
    fc.property(
      buildings.chain((json) =>
        fc.tuple(fc.constant(json), fc.shuffledSubarray(json.members, { minLength: json.members.length })),
      ),
      ([json, shuffled]) => {
        const members = shuffled.map((member) =>
          member.kind === 'column' ? { ...member, ...extras } : member,
        );
        expect(inputOf({ ...json, members })).toBe(inputOf(json));
      },
    ),
    options,
  );
});
