import { expect, it } from 'vitest';
import { layoutOf } from '../../../../server/engine/members/beam/analysis/layout.ts';
import { coversBeam } from '../../../../server/engine/members/beam/analysis/stations.ts';
import { designInput } from '../../../../server/engine/project/verify.ts';
import { bottom, checkFor, continuous, inputOf, stations, top, verdictFor } from './support.ts';

/** Six metres under q, read at equal stretches. MRd is about 106 kN·m. */
function beam(q, count, more = {}) {
  const abscissas = Array.from({ length: count + 1 }, (_, index) => (6 * index) / count);
  const row = stations('G', abscissas, (x) => ({ mx: (q * x * (6 - x)) / 2, v: q * (3 - x) }));
  const held = { supportWidthsCm: [60, 60], deflection: { cambersMm: [15] } };
  return { ...continuous(6), ...held, loads: [], forces: [row], ...more };
}

const statusOf = (member) => verdictFor(member).status;

it('does not pass what equal point loads between the stations would break', () => {
  // 32 kN at 1, 3 and 5 m give these very stations, and 48·3 − 32·2 = 80 kN·m where 16 kN/m give 72.
  const { status, note, combination } = checkFor('stations', beam(16, 3));
  expect([status, note!.params!.moment, combination]).toEqual([
    'not-checked',
    expect.closeTo(1.4 * 80),
    '1.4G',
  ]);
  expect(statusOf(beam(16, 3))).toBe('incomplete');
});

it('passes once the doubt cannot matter, or is answered', () => {
  const sound = [beam(14, 3), beam(16, 4), beam(16, 9), beam(16, 3, { stationsShowPointLoads: true })];
  expect(sound.map(statusOf)).toEqual(['pass', 'pass', 'pass', 'pass']);
});

it('doubts a curtailment that only an even load would allow', () => {
  const layers = [bottom(2, 16), bottom(1, 16, { fromM: 0.7, toM: 5.3 }), top(2, 10)];
  expect([statusOf(beam(16, 2, { layers })), statusOf(beam(16, 10, { layers }))]).toEqual([
    'incomplete',
    'pass',
  ]);
});

it('asks for no station inside a span that its supports fill', () => {
  const ends = [0, 1.5].map((atM) => ({ atM, mx: 0 }));
  const isCovered = (...supportWidthsCm) =>
    coversBeam(ends, layoutOf({ spansM: [1.5], supports: ['fixed', 'fixed'], supportWidthsCm }));
  expect([isCovered(270, 30), isCovered(250, 30)]).toEqual([true, false]);
});

it('designs for both readings', () => {
  for (const count of [2, 3]) {
    const { proposals } = designInput(inputOf(beam(16, count)))!;
    expect(new Set(proposals.map(({ changes }) => statusOf(beam(16, count, changes))))).toEqual(
      new Set(['pass']),
    );
  }
});
