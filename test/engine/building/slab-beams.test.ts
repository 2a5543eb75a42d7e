import { describe, expect, it } from 'vitest';
import { resolveMember } from '../../../server/engine/project/resolve.ts';
import { parseProject } from '../../../server/engine/project/parse.ts';
import { designInput, verifyInput } from '../../../server/engine/project/verify.ts';
import { mesh, slab as loneSlab } from '../../support/slabs.ts';
import { analysed, beam, box, column, gridFloor, project, rectangle, slab, uniform } from './support.ts';

const ECS = 26_838e3;
const layers = [...mesh('bottom', 10, 10), ...mesh('top', 10, 10)];
const checkOf = (input, id) => verifyInput(input).checks.find((check) => check.id === id);

/** One bay on simply supported beams, with none of the slab's own weight. */
function bay([x, y], heightCm, more = {}, model = 'plain') {
  const corners = box(0, 0, x, y);
  const place = { hingedStart: true, hingedEnd: true };
  const members = corners.flatMap((at, i) => [
    column(`P${i}`, '1', at),
    beam(`V${i}`, '1', at, corners[(i + 1) % 4], { section: rectangle(20, heightCm), place }),
  ]);
  return analysed(project([...members, slab('L', '1', corners, more)], { model }));
}

describe('the beams under a slab', () => {
  it('sink as the closed forms say', () => {
    const { carriers } = bay([6, 6], 50).geometry('L').framing;
    // Their own 2.5 kN/m, and a triangle from 4.6 kN/m² of lasting load.
    const expected = (1000 * 6 ** 4 * ((5 * 2.5) / 384 + (4.6 * 3) / 120)) / (ECS * ((0.2 * 0.5 ** 3) / 12));
    expect(carriers).toHaveLength(4);
    for (const { sinkingsMm } of carriers) expect(sinkingsMm[2] / expected).toBeCloseTo(1, 2);
  });

  it.each(['plain', 'full'])('fail a sound slab in the %s model when they are shallow', (model) => {
    const [deep, shallow] = [70, 30].map((heightCm) => bay([6, 6], heightCm, { thicknessCm: 15 }, model));
    expect(checkOf(deep.input('L', { layers }), 'slab.bay-deflection')).toMatchObject({
      status: 'pass',
      capacity: expect.closeTo((6000 * Math.SQRT2) / 250, 0),
    });
    const loads = [uniform('G', 3), uniform('Q', 2)];
    const loaded = model === 'full' ? bay([6, 6], 30, { thicknessCm: 15, loads }, model) : shallow;
    expect(checkOf(loaded.input('L', { layers }), 'slab.bay-deflection').status).toBe('fail');
  });

  it('count as the team says that they sink', () => {
    const input = bay([6, 6], 30, { thicknessCm: 15 }).input('L', { layers, deflection: { beamsMm: 0 } });
    expect(checkOf(input, 'slab.bay-deflection').demand).toBe(checkOf(input, 'slab.deflection').demand);
  });

  it('crack a wall that runs beside them, however stiff the slab between them is', () => {
    const loads = [{ loadCase: 'G', type: 'wall', value: 5, startM: [0, 1], endM: [7, 1] }];
    const statuses = [80, 40].map(
      (heightCm) =>
        checkOf(bay([7, 2], heightCm, { loads }).input('L', { layers }), 'slab.wall-deflection').status,
    );
    expect(statuses).toEqual(['pass', 'fail']);
  });

  it('are made up for by a camber in a design', () => {
    const result = bay([6, 6], 40, { thicknessCm: 15 });
    const [{ changes }] = designInput(result.input('L')).proposals;
    expect(changes.deflection.camberMm).toBeGreaterThan(0);
    expect(verifyInput(result.input('L', changes)).status).toBe('pass');
  });
});

it('a lone slab on a storey of the building is incomplete until that is accepted', () => {
  const statusOf = (storey, building = {}) => {
    const frame = gridFloor('1', [0, 4], [0, 5]).filter(({ kind }) => kind !== 'slab');
    const parsed = parseProject(project([loneSlab({ storey }), ...frame], building));
    return verifyInput(resolveMember(parsed, parsed.members[0])).status;
  };
  expect([statusOf('1'), statusOf('Annex'), statusOf('1', { acceptedGaps: ['L1'] })]).toEqual([
    'incomplete',
    'pass',
    'pass',
  ]);
});
