import { describe, expect, it } from 'vitest';
import { analyseBuilding, buildingInputOf } from '../../../server/engine/project/building.ts';
import { analysed, beam, box, column, named, project, rectangle, slab, uniform } from './support.ts';

const lines = [0, 4, 8];
const square = { section: rectangle(40, 40) };
const rib = (name, startM, endM) => beam(name, '1', startM, endM, { section: rectangle(25, 60) });
const rims = [0, 8].flatMap((at) => [rib(`X${at}`, [0, at], [8, at]), rib(`Y${at}`, [at, 0], [at, 8])]);

function floor(beams, middle = square) {
  const columns = lines.flatMap((x) =>
    lines.map((y) => column(`P${x}${y}`, '1', [x, y], x === 4 && y === 4 ? middle : square)),
  );
  const plate = slab('L', '1', box(-0.2, -0.2, 8.2, 8.2), { thicknessCm: 20, loads: [uniform('Q', 5)] });
  return analysed(project([...columns, ...rims, ...beams, plate], { model: 'full' }));
}
const crossing = (section) => [
  beam('A', '1', [0, 4], [8, 4], { section }),
  beam('B', '1', [4, 0], [4, 8], { section }),
];
const punched = (result) =>
  result.geometry('L').columns.flatMap(({ name, punching }) => (punching ? name : []));

describe('a column amid a slab on edge beams', () => {
  it.each([
    ['one beam ends at it', [rib('A', [0, 4], [4, 4])]],
    ['two beams make a corner at it', [rib('A', [0, 4], [4, 4]), rib('B', [4, 0], [4, 4])]],
    ['it has only stubs', [rib('A', [3.5, 4], [4.5, 4]), rib('B', [4, 3.5], [4, 4.5])]],
    ['deep beams frame it both ways, but are narrow', crossing(rectangle(12, 32))],
    ['it is a short wall', [], { section: rectangle(150, 20) }],
  ])('is verified for punching when %s', (_, beams, middle) => {
    expect(punched(floor(beams, middle))).toContain('P44');
  });

  it('is not where the beams are stiff enough to bring it most of its load', () => {
    const result = floor(crossing(rectangle(15, 40)));
    expect(punched(result)).not.toContain('P44');
    const shears = ['A', 'B'].map((name) => -result.station(name, 4, 'Q').v);
    expect(2 * (shears[0] + shears[1])).toBeGreaterThan(0.8 * result.column('P44', 'Q').n);
  });

  it('is not where a beam runs through it', () => {
    expect(punched(floor([rib('A', [0, 4], [8, 4])]))).toEqual([]);
  });
});

describe('the edge beam of a flat slab', () => {
  const result = floor([]);
  const stationsIn = ({ cases }) => {
    const { beams } = cases.find(({ loadCase, stiffness }) => loadCase === 'Q' && stiffness === 'service');
    return named(beams, 'Y0').stations.filter(({ atM }) => atM < 4);
  };
  const stations = stationsIn(result);

  it('is not propped by the plate at the face of a column', () => {
    const [before, face] = stations.slice(-2);
    expect(face.atM).toBe(3.8);
    expect(face.v).toBeLessThan(before.v);
    expect(face.mx).toBe(Math.min(...stations.map(({ mx }) => mx)));
    const finer = stationsIn(analyseBuilding(buildingInputOf(result.parsed), 2)).at(-1);
    expect(finer.mx / face.mx).toBeCloseTo(1, 1);
    expect(Math.abs(finer.v / face.v - 1)).toBeLessThan(0.1);
  });

  it('shares with the plate what the column carries', () => {
    const { heads } = result.placements.get('L').forces.service.find(({ loadCase }) => loadCase === 'Q');
    const { n } = heads[punched(result).indexOf('P04')];
    expect(n).toBeGreaterThan(0);
    const [before, after] = [3.8, 4.2].map((atM) => result.station('Y0', atM, 'Q').v);
    // A beam's shear is the slope of its moment, so it also holds the couples that the plate hands it.
    expect((n - before + after) / result.column('P04', 'Q').n).toBeCloseTo(1, 1);
  });
});
