import { describe, expect, it } from 'vitest';
import { designInput, verifyInput } from '../../../server/engine/project/verify.ts';
import { mesh } from '../../support/slabs.ts';
import { analysed, column, gridFloor, project, rectangle, storeys, total, words } from './support.ts';

/** A bay of 6 m, with a column in its middle that carries 400 kN from the roof. */
function building(more) {
  const load = { loadCase: 'G', type: 'point', value: 400, atM: [3, 3] };
  const members = [
    ...gridFloor('1', [0, 6], [0, 6]).map((each) =>
      each.kind === 'slab' ? { ...each, thicknessCm: 30 } : each,
    ),
    ...gridFloor('2', [0, 6], [0, 6]).map((each) =>
      each.kind === 'slab' ? { ...each, thicknessCm: 18, loads: [...each.loads, load] } : each,
    ),
    column('X', '2', [3, 3], { section: rectangle(30, 30) }),
  ];
  return analysed(project(members, { storeys: storeys(2), model: 'full', ...more }));
}

it('a column on a slab is in doubt until it is accepted, and a fault in the plain model', () => {
  const result = building({});
  expect(words(result.gaps)).toMatch(/X stands on slab L1-1/);
  expect(result.placements.get('X').doubts).not.toEqual([]);
  expect(words(building({ model: 'plain' }).faults)).toMatch(/X reaches no foundation/);
});

describe('an accepted column on a slab', () => {
  const result = building({ acceptedGaps: ['X'] });
  const headOf = (set) => {
    const { geometry, forces } = result.placements.get('L1-1');
    const index = geometry.columns.filter(({ punching }) => punching).findIndex(({ name }) => name === 'X');
    return forces[set].find(({ loadCase }) => loadCase === 'G').heads[index].n;
  };

  it('hands the plate its whole force, which reaches the foundations', () => {
    expect([result.gaps, result.check('building.equilibrium').status]).toEqual([[], 'pass']);
    // But for the plate's own load under the column.
    expect(-headOf('service')).toBeCloseTo(result.column('X', 'G').n, -0.5);
    expect(-headOf('service')).toBeGreaterThan(300);
    expect(total(result.under('Q').reactions, 'fz')).toBeCloseTo(2 * 2 * 36, 1);
  });

  it('is verified with the plate uncracked too, when it takes more', () => {
    expect(-headOf('stiff')).toBeGreaterThan(-1.05 * headOf('ultimate'));
  });

  it('punches a slab with light bottom bars, and its design passes', () => {
    const layers = [...mesh('bottom', 8, 20), ...mesh('top', 20, 10)];
    const { checks } = verifyInput(result.input('L1-1', { layers }));
    expect(
      checks.find(({ id, place }) => id === 'punching.perimeter' && JSON.stringify(place).includes('"X"'))
        .status,
    ).toBe('fail');
    const [{ changes }] = designInput(result.input('L1-1')).proposals;
    expect(
      verifyInput(result.input('L1-1', changes)).checks.filter(({ status }) => status === 'fail'),
    ).toEqual([]);
  });
});
