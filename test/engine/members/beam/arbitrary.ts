import fc from 'fast-check';
import { bottom, rectangle, top, uniform } from './support.ts';

const tenths = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((value) => value / 10);
const held = fc.constantFrom<any>('pinned', 'fixed', { verticalKnPerM: 5e4 }, { rotationalKnmPerRad: 2e4 });
const tee = { shape: 'tee', widthCm: 20, heightCm: 55, flangeWidthCm: 70, flangeThicknessCm: 10 };

export const beams = fc.array(tenths(2, 7), { minLength: 1, maxLength: 3 }).chain((spansM) => {
  const at = tenths(0, Math.floor(spansM.reduce((sum, span) => sum + span)));
  const stretch = fc
    .uniqueArray(at, { minLength: 2, maxLength: 2 })
    .map((ends) => ({ fromM: Math.min(...ends), toM: Math.max(...ends) }));
  const common = { loadCase: fc.constantFrom('G', 'Q', 'W'), value: tenths(-10, 30) };
  const load = fc.oneof(
    fc.record({ ...common, type: fc.constantFrom('point', 'moment'), atM: at }),
    fc
      .tuple(fc.record({ ...common, type: fc.constant('trapezoidal'), endValue: tenths(0, 30) }), stretch)
      .map(([a, b]) => ({ ...a, ...b })),
  );
  return fc.record({
    spansM: fc.constant(spansM),
    supports: fc
      .tuple(fc.array(held, { minLength: spansM.length + 1, maxLength: spansM.length + 1 }), fc.boolean())
      .map(([supports, overhangs]) =>
        overhangs && spansM.length > 1 ? ['free', ...supports.slice(1)] : supports,
      ),
    section: fc.constantFrom<any>(rectangle(20, 50), tee),
    layers: fc
      .tuple(stretch, stretch)
      .map(([low, high]) => [bottom(2, 16), top(2, 12.5), bottom(1, 16, low), top(1, 20, high)]),
    loads: fc.array(load, { minLength: 1, maxLength: 4 }).map((loads) => [uniform('G', 10), ...loads]),
    redistribution: fc.constantFrom(1, 0.85),
  });
});
