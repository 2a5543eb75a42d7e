import { describe, expect, it } from 'vitest';
import { analyseInput, verifyInput } from '../../../server/engine/project/verify.ts';
import { inputOf, mesh, rectangle, slab } from '../../support/slabs.ts';
import { beam, column, drawn, grid, layer, scheduleOf, textsOf } from './support.ts';

describe('a beam', () => {
  it('is cut to the cover of its end supports, with stirrups between their faces', () => {
    // 530 − 2 × 3 straight; 470 / 20 stirrups of 2 × (14 + 44) + 2 × 5.
    expect(scheduleOf(beam())).toEqual([
      [3, 16, 564],
      [2, 10, 524],
      [24, 6.3, 126],
    ]);
    expect(textsOf(drawn(beam(), { language: 'pt' }))).toEqual(
      expect.arrayContaining(['3 N1 Ø16 C=564', '24 N3 c/20', '24 N3 Ø6,3 C=126', 'Relação do aço']),
    );
  });

  it('gives a hook its bend and a tail of eight diameters, and equal bars one mark', () => {
    const hooked = (fromM) => layer('bottom', 2, 16, { fromM, toM: fromM + 1.5, hooked: true });
    // (2.5 + 1 + 8) × 1.6 = 18.4 cm at each end.
    expect(scheduleOf(beam({ layers: [hooked(0.5), hooked(3)], stirrups: undefined }))).toEqual([
      [4, 16, 188],
    ]);
  });

  it('has a tie for each further leg, and its skin steel and hangers', () => {
    const member = beam({
      layers: [],
      stirrups: { diameterMm: 6.3, spacingCm: 20, legs: 3 },
      skin: { count: 2, diameterMm: 8 },
      carriedBeams: [{ atM: 2, hangers: { count: 4, diameterMm: 8 } }],
    });
    expect(scheduleOf(member)).toEqual([
      [4, 8, 524],
      [24, 6.3, 126],
      [24, 6.3, 54],
      [4, 8, 126],
    ]);
  });

  it('measures a lap, and finds the places of its checks', () => {
    const member = beam({
      layers: [layer('bottom', 3, 16, { toM: 3 }), layer('bottom', 3, 16, { fromM: 2 })],
    });
    const places = verifyInput(inputOf(member)).checks.flatMap(({ place }) => place ?? []);
    const drawing = drawn(member, { places });
    expect(textsOf(drawing)).toContain('lap 100');
    const middleOf = (name) => {
      const { left, right } = drawing.spots.find(({ place }) => place === name)!.box;
      return (left + right) / 2;
    };
    // 2.5 m at 1:50.
    expect(middleOf('From 2 to 3 m') - middleOf('Support 1')).toBeCloseTo(50, 1);
    expect(drawing.spots.find(({ place }) => place === 'From 2 to 3 m')!.stretchM).toEqual([2, 3]);
  });

  it('warns of bars longer than those that are sold', () => {
    expect(textsOf(drawn(beam({ spansM: [13] })), 'notes').join(' ')).toContain('12 m bar: N1, N2.');
  });
});

describe('a column', () => {
  it('has its lap, and closer ties along it', () => {
    // 60 / 7 and 240 / 19 sets, of a hoop of 14 × 64 and three ties.
    expect(scheduleOf(column({ lap: { lengthCm: 60, tieSpacingCm: 7 } }))).toEqual([
      [10, 16, 360],
      [9 + 13, 5, 166],
      [3 * 22, 5, 24],
    ]);
  });

  it('says so when its ties leave bars unheld', () => {
    const notes = (crossTies) =>
      textsOf(drawn(column({ stirrups: { diameterMm: 5, spacingCm: 19, crossTies } })), 'notes').join(' ');
    expect(notes(2)).toContain('leave 2 bars');
    expect(notes(3)).not.toContain('leave');
  });

  it('ties an L with two hoops, and a circle with one that overlaps', () => {
    const stirrups = { diameterMm: 5, spacingCm: 15 };
    const ell = { shape: 'ell', widthCm: 60, heightCm: 50, webWidthCm: 20, flangeThicknessCm: 20 };
    const bars = grid([4.3, 15.7], [4.3, 45.7], 16);
    expect(scheduleOf(column({ section: ell, bars, stirrups })).slice(1)).toEqual([
      [20, 5, 2 * (14 + 44) + 10],
      [20, 5, 2 * (54 + 14) + 10],
    ]);
    const round = column({
      section: { shape: 'circle', diameterCm: 40 },
      bars: grid([4.3, 35.7], [20], 16),
      stirrups,
    });
    expect(scheduleOf(round)[1]).toEqual([20, 5, Math.ceil(34 * Math.PI + 20 + 10)]);
  });
});

describe('a slab', () => {
  const [alongX] = mesh('bottom', 8, 20);

  it('has a bar at each spacing, stopped a cover short of an opening', () => {
    const member = slab({ layers: [alongX], openingsM: [rectangle(1, 1, [1, 2])] });
    expect(scheduleOf(member)).toEqual([
      [20, 8, 400],
      [5, 8, 98],
      [5, 8, 198],
    ]);
  });

  it('keeps bars to their zone, and gives those that vary one mark', () => {
    const zoneM = [
      [0, 0],
      [4, 0],
      [0, 4],
    ];
    const drawing = drawn(slab({ layers: [{ ...alongX, zoneM }] }));
    expect(textsOf(drawing, 'plan')).toContain('20 N1 Ø8 c/20 C=10 to 390');
    // 8 m² at 20 cm.
    expect(drawing.massKg).toBeCloseTo(40 * 0.3946, 2);
  });
});

it('stamps all that is not approved', () => {
  const stamp = (request) => textsOf(drawn(beam(), request), 'title').slice(2);
  expect(stamp({ result: 'pass' })).toEqual(['NOT APPROVED', 'Not for construction', 'Verification: passes']);
  expect(stamp({ result: 'pass', approval: 'approved' })).toEqual(['APPROVED', 'Verification: passes']);
});

it('draws the stirrup and its further legs in the sections of the diagrams', () => {
  const cornersIn = (member) =>
    analyseInput(inputOf(member))
      .figures.find(({ id }) => id.startsWith('section'))!
      .series.find(({ label }) => label?.key === 'section.figure.stirrups')!
      .paths.map((path) => path.length);
  expect(cornersIn(beam({ stirrups: { diameterMm: 6.3, spacingCm: 20, legs: 3 } }))).toEqual([5, 2]);
  expect(cornersIn(column())).toEqual([5, 2, 2, 2]);
});
