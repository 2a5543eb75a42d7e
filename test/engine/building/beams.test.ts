import { describe, expect, it } from 'vitest';
import { hasShears } from '../../../server/engine/members/beam/analysis/stations.ts';
import { analyseBuilding, buildingInputOf } from '../../../server/engine/project/building.ts';
import { parseProject } from '../../../server/engine/project/parse.ts';
import { verifyInput } from '../../../server/engine/project/verify.ts';
import { analysed, beam, column, gridFloor, named, project, rectangle, uniform } from './support.ts';

describe('a short beam on two long ones', () => {
  const layers = [
    { face: 'bottom', count: 2, diameterMm: 12.5, offsetCm: 4 },
    { face: 'top', count: 2, diameterMm: 8, offsetCm: 4 },
  ];
  function deflections({ girder, girderCm = 50, depthCm = 40, own = 2, cuts = [0, 10] }) {
    const girders = [0, 2].flatMap((y) => [
      ...[0, 10].map((x) => column(`P${x}-${y}`, '1', [x, y])),
      ...cuts.slice(1).map((x, i) =>
        beam(`V${i}-${y}`, '1', [cuts[i], y], [x, y], {
          section: rectangle(20, girderCm),
          loads: [uniform('G', girder)],
        }),
      ),
    ]);
    const short = beam('X', '1', [5, 0], [5, 2], {
      section: rectangle(20, depthCm),
      loads: [uniform('G', own)],
    });
    const building = analysed(project([...girders, short]));
    const { checks } = verifyInput(building.input('X', { layers }));
    const [whole, fromSupports] = checks.filter(({ id }) => id === 'beam.deflection');
    const lowest = Math.min(...building.under('G', 'ultimate').displacementsMm.filter((_, i) => i % 3 === 2));
    return { whole, fromSupports, sinkingMm: -lowest };
  }

  it('sinks with them, as far as their span allows', () => {
    const { whole, fromSupports, sinkingMm } = deflections({ girder: 2 });
    expect([whole.capacity, fromSupports.capacity]).toEqual([40, 8]);
    // Creep makes it a little over twice the immediate one.
    expect(whole.demand).toBeGreaterThan(Math.max(2 * sinkingMm, fromSupports.capacity));
    expect(fromSupports.demand).toBeLessThan(0.2);
    expect([whole.status, fromSupports.status]).toEqual(['pass', 'pass']);
  });

  it('knows their span when they are drawn in pieces', () => {
    expect(deflections({ girder: 2, cuts: [0, 3, 5, 10] }).whole.capacity).toBe(40);
  });

  it('fails where they sink too far', () => {
    expect(deflections({ girder: 12 }).whole.status).toBe('fail');
  });

  it('fails where it bends too far itself', () => {
    const { whole, fromSupports } = deflections({ girder: 2, girderCm: 100, depthCm: 12, own: 18 });
    expect([whole.status, fromSupports.status]).toEqual(['pass', 'fail']);
  });
});

describe('under a plate, a beam that runs on from a wall’s tip', () => {
  const members = gridFloor('1', [0, 6, 11], [0, 6]).map((each) =>
    each.kind === 'column' ? { ...each, section: rectangle(20, 200) } : each,
  );
  const input = buildingInputOf(parseProject(project(members, { model: 'full' })));
  const [coarse, fine] = [1, 2].map((refinement) => analyseBuilding(input, refinement).cases[0].beams);

  it('has shears that explain its moments', () => {
    expect(coarse.filter(({ stations }) => !hasShears(stations))).toEqual([]);
  });

  it('keeps its end shear when the mesh is halved', () => {
    const [before, after] = [coarse, fine].map((beams) => named(beams, 'V2-1').stations[0].v);
    expect(Math.abs(after / before - 1)).toBeLessThan(0.1);
  });
});
