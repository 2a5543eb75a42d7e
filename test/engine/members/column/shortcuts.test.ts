import fc from 'fast-check';
import { expect, it } from 'vitest';
import { mostUtilised } from '../../../../server/engine/core/select.ts';
import { USUAL_CREEP } from '../../../../server/engine/members/column/clauses/creep.ts';
import { anyFails } from '../../../../server/engine/members/column/governing.ts';
import { assess, totalsOf } from '../../../../server/engine/members/column/methods/assess.ts';
import { firstOrderSections } from '../../../../server/engine/members/column/methods/first-order-sections.ts';
import { utilisationBound } from '../../../../server/engine/members/column/methods/general/bound.ts';
import { verifyResistance } from '../../../../server/engine/members/column/rules/resistance.ts';
import { between, design, grid, lengthFor, modelFor, rectangle, verdictFor } from './support.ts';

const shapes = {
  symmetric: (b, h, phi) => ({ section: rectangle(b, h), bars: grid([4, b - 4], [4, h / 2, h - 4], phi) }),
  lopsided: (b, h, phi) => ({
    section: rectangle(b, h),
    bars: [...grid([4], [4, h - 4], 10), ...grid([b - 4], [4, h / 2, h - 4], phi)],
  }),
  ell: (b, h, phi) => ({
    section: { shape: 'ell', widthCm: b + 20, heightCm: h + 20, webWidthCm: 20, flangeThicknessCm: 20 },
    bars: [...grid([4, 16], [4, h + 16], phi), ...grid([b + 16], [4, 16], phi)],
  }),
};

/** From stocky to unstable, under a wind that may lift it, so that the least compressed combination can govern. */
const columns = (shape) =>
  fc
    .record({
      b: fc.integer({ min: 19, max: 40 }),
      h: fc.integer({ min: 20, max: 90 }),
      phi: fc.constantFrom(10, 16, 25),
      fck: fc.constantFrom(25, 40, 70),
      slenderness: between(20, 110),
      nu: between(0.02, 0.45),
      uplift: between(-0.8, 0.2),
      mu: fc.array(between(-0.025, 0.025), { minLength: 16, maxLength: 16 }),
      options: fc.constantFrom(
        {},
        {},
        { creep: 2 },
        { creep: 2, creepMethod: 'eccentricity' },
        { imperfection: 'eccentricity' },
        { support: 'cantilever' },
        { loads: [{ loadCase: 'W0', type: 'uniform', bends: 'my', value: 4 }] },
      ),
    })
    .map(({ b, h, phi, fck, slenderness, nu, uplift, mu, options }) => {
      const squash = (b * h * fck) / 14;
      const forces = Object.entries({ G: 1, Q: 0.3, W0: uplift, W90: 0.1 }).map(([name, share], row) => {
        const ends = (at, side) => mu.slice(at, at + 2).map((each) => (each * squash * side) / 100);
        return design(share * nu * squash, ends(4 * row, h), ends(4 * row + 2, b), name);
      });
      const lengthM = lengthFor(slenderness, Math.min(b, h)) / (options.support ? 2 : 1);
      return { ...shape(b, h, phi), concrete: { fck }, lengthM, forces, ...options };
    });

it('gives the verdict, utilisation and combination that solving every combination gives', () => {
  const seen = { solved: 0, spared: 0, failed: 0, notMostCompressed: 0 };
  const property = fc.property(columns(shapes.symmetric), (member) => {
    const model = modelFor({ creep: 1, ...member });
    const all = model.situations.map((situation) => assess(situation, 'general'));
    const worst = mostUtilised(all);
    const bounds = model.situations.map(utilisationBound);
    all.forEach(({ utilisation }, index) => expect(bounds[index]).toBeGreaterThanOrEqual(utilisation));
    const check = verifyResistance(model);
    expect(check.status).toBe(worst.utilisation <= 1 ? 'pass' : 'fail');
    expect(check.utilisation).toBe(Math.min(worst.utilisation, 999));
    expect(check.combination).toBe(worst.situation.combination.name);
    for (const bound of bounds) seen[bound < worst.utilisation ? 'spared' : 'solved']++;
    seen.failed += Number(check.status === 'fail');
    seen.notMostCompressed += Number(worst !== all[0]);
  });
  fc.assert(property, { seed: 18, numRuns: 80 });
  expect(seen.spared).toBeGreaterThan(seen.solved / 4);
  expect(Math.min(seen.failed, seen.notMostCompressed)).toBeGreaterThan(10);
});

it('finds a failure by creep wherever solving every combination does', () => {
  const property = fc.property(columns(shapes.symmetric), (member) => {
    const crept = modelFor(member).situations.map((each) => ({ ...each, creep: USUAL_CREEP }));
    expect(anyFails(crept, 'general')).toBe(crept.some((each) => assess(each, 'general').utilisation > 1));
  });
  fc.assert(property, { seed: 19, numRuns: 40 });
});

it.each(Object.keys(shapes))(
  'passes over no section of a %s column that is worse than the one it finds',
  (name) => {
    const property = fc.property(columns(shapes[name]), (member) => {
      for (const situation of modelFor(member).situations.filter((_, index) => index % 4 === 0)) {
        const { approach, sense, collapse, utilisation } = assess(situation, 'general');
        if (collapse) continue;
        const sections = [...firstOrderSections(situation), ...totalsOf(situation, approach, sense).sections];
        const rated = sections.map(({ mx, my }) => situation.strength.rate(situation.loading.n, mx, my));
        expect(utilisation * (1 + 1e-9)).toBeGreaterThanOrEqual(mostUtilised(rated).utilisation);
      }
    });
    fc.assert(property, { seed: 20, numRuns: 25 });
  },
);

it('has no bound for a straight column past its buckling load, whose moments are next to nothing', () => {
  const [situation] = modelFor({
    lengthM: lengthFor(135),
    creep: 2,
    forces: [design(900, [1, -1])],
  }).situations;
  expect(assess(situation, 'general').collapse.cause).toBe('instability');
  expect(utilisationBound(situation)).toBe(Infinity);
});

it('shares a section among like members without keeping anything of theirs', () => {
  const bars = grid([5.1, 14.9], [5, 25, 45], 20);
  const before = verdictFor({ bars });
  const { member, column } = modelFor({ bars: bars.toReversed() });
  expect(modelFor({ bars: bars.toReversed(), lengthM: 4 }).column.geometry).toBe(column.geometry);
  member.bars[0].diameterMm = 10;
  expect(column.geometry.bars[0].diameterMm).toBe(20);
  expect(verdictFor({ bars, deductBars: true }).loadUtilisation).toBeGreaterThan(before.loadUtilisation);
});
