import fc from 'fast-check';
import { expect, it } from 'vitest';
import { boxOf, crosses, linesOf } from '../../../server/engine/drafting/pen.ts';
import { designInput, steelOf } from '../../../server/engine/project/verify.ts';
import { inputOf, rectangle, slab } from '../../support/slabs.ts';
import { beam, column, drawn, grid, layer, textsOf } from './support.ts';

const between = (min, max) => fc.integer({ min, max });
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const diameterMm = fc.constantFrom(6.3, 10, 12.5, 20);
const face = fc.constantFrom('top', 'bottom');
const stretch = fc.tuple(between(0, 9), between(1, 10));
const name = fc.constantFrom('V1', 'W'.repeat(60), 'Viga de transição do térreo, eixo 12 (ver nota)');

const beams = fc
  .record({
    name,
    spansM: fc.array(fc.constantFrom(0.6, 1.5, 4, 7), { minLength: 1, maxLength: 4 }),
    width: fc.constantFrom(0, 20, 50),
    last: fc.constantFrom('pinned', 'free'),
    layers: fc.array(fc.tuple(face, between(1, 4), diameterMm, stretch, fc.boolean(), between(0, 60)), {
      maxLength: 9,
    }),
    zone: maybe(stretch),
    legs: between(1, 4),
    skin: maybe(fc.record({ count: between(1, 3), diameterMm })),
  })
  .map(({ spansM, width, last, layers, zone, legs, ...more }: any) => {
    const lengthM = spansM.reduce((sum, each) => sum + each);
    const extent = ([start, size]) => ({
      fromM: (lengthM * start) / 10,
      toM: (lengthM * Math.min(10, start + size)) / 10,
    });
    return beam({
      ...more,
      spansM,
      supports: ['fixed', ...spansM.slice(1).map(() => 'pinned'), last],
      supportWidthsCm: [0, ...spansM].map(() => width),
      layers: layers.map(([side, count, size, where, hooked, startLegCm]) =>
        layer(side, count, size, { ...extent(where), hooked, startLegCm }),
      ),
      stirrupZones: zone && [{ ...extent(zone), diameterMm: 8, spacingCm: 8, legs }],
      carriedBeams: [{ atM: lengthM / 2, hangers: { count: 3, diameterMm: 8 } }],
    });
  });

const columns = fc
  .tuple(
    name,
    between(20, 60),
    between(30, 200),
    diameterMm,
    between(0, 5),
    maybe(between(20, 150)),
    between(5, 60),
  )
  .map(([name, widthCm, heightCm, size, crossTies, lengthCm, decimetres]) =>
    column({
      name,
      section: { shape: 'rectangle', widthCm, heightCm },
      lengthM: decimetres / 10,
      bars: [
        ...grid([5, widthCm - 5], [5, heightCm - 5], 20),
        ...grid([5, widthCm - 5], [10, heightCm / 2], size),
      ],
      stirrups: { diameterMm: 5, spacingCm: 15, crossTies },
      lap: lengthCm && { lengthCm, tieSpacingCm: 7 },
    }),
  );

const zoneM = maybe(
  fc
    .tuple(between(1, 8), between(1, 8), between(0, 3))
    .map(([x, y, at]) => rectangle(x / 4, y / 4, [at / 2, at / 2])),
);
const slabLayer = fc.record({
  face,
  direction: fc.constantFrom('x', 'y'),
  diameterMm,
  spacingCm: between(7, 25),
  offsetCm: fc.constant(4),
  zoneM,
});
const slabs = fc
  .record({
    name,
    layers: fc.array(slabLayer, { maxLength: 10 }),
    openingsM: maybe(fc.constant([rectangle(0.6, 0.8, [1, 1])])),
  })
  .map(slab);

const overlap = (a, b) => a.left < b.right && b.left < a.right && a.bottom < b.top && b.bottom < a.top;

it.each<[string, fc.Arbitrary<object>]>([
  ['beam', beams],
  ['column', columns],
  ['slab', slabs],
])(
  'keeps the texts of any %s apart and on the sheet, and prints the mass of its quantities',
  (_, members) => {
    const property = fc.property(members, fc.constantFrom('pt', 'en'), (member, language) => {
      const drawing = drawn(member, { language, project: 'Edifício '.repeat(20), revision: 12 });
      const boxes = drawing.views.flatMap(({ labels }) => labels.map(boxOf));
      expect(boxes.filter((a, index) => boxes.slice(0, index).some((b) => overlap(a, b)))).toEqual([]);
      const { width, height, views, bars } = drawing;
      expect(
        boxes.filter((box) => box.left < 0 || box.bottom < 0 || box.right > width || box.top > height),
      ).toEqual([]);
      expect(views.filter((a, index) => views.slice(0, index).some((b) => overlap(a.box, b.box)))).toEqual(
        [],
      );
      expect(textsOf(drawing).join(' ')).not.toMatch(/[{}?]|NaN|drawing\./);

      const mass = steelOf(inputOf(member)).reduce((sum, { massKg }) => sum + massKg, 0);
      expect(Number(textsOf(drawing, 'summary').at(-1)?.replace(',', '.') ?? 0)).toBeCloseTo(mass, 1.99);
      const called = textsOf({ views: views.filter(({ id }) => id !== 'schedule' && id !== 'notes') }).join(
        ' ',
      );
      for (const { mark } of bars) expect(called).toContain(` N${mark} `);
    });
    fc.assert(property, { seed: 17, numRuns: 40 });
  },
);

it('keeps the callouts of a slab off its lines, also those of bars too short to carry them', () => {
  const top = (direction, zoneM) => ({
    face: 'top',
    direction,
    diameterMm: 8,
    spacingCm: 10,
    offsetCm: 3,
    zoneM,
  });
  const layers = [
    ...slab().layers,
    top('y', rectangle(3, 0.15, [0, 0])),
    top('x', rectangle(0.9, 3, [0, 0])),
  ];
  const plans = drawn(slab({ layers, openingsM: [rectangle(1, 1, [1, 0.1])] })).views.filter(
    ({ id }) => id === 'plan',
  );
  expect(plans.length).toBeGreaterThan(1);
  for (const { labels, strokes } of plans) {
    const crossed = labels.filter((label) =>
      strokes.flatMap(linesOf).some((line) => crosses(line, boxOf(label))),
    );
    expect(crossed).toEqual([]);
  }
});

it.each([
  [20, 70, 1500],
  [25, 120, 2500],
  [60, 60, 5000],
  [40, 90, 4500],
])('holds every bar of a designed %d × %d column with the ties that it draws', (widthCm, heightCm, n) => {
  const member = column({
    section: { shape: 'rectangle', widthCm, heightCm },
    bars: [],
    method: 'curvature',
    forces: [{ loadCase: 'D', n }],
  });
  const { proposals } = designInput(inputOf(member))!;
  expect(proposals.length).toBeGreaterThan(0);
  for (const { changes, steelKg } of proposals) {
    const drawing = drawn({ ...member, ...changes });
    expect(textsOf(drawing, 'notes').join(' ')).not.toContain('ties drawn');
    expect(drawing.massKg).toBeCloseTo(steelKg, 6);
  }
});
