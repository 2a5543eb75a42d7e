import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  loadedInSteps,
  settledColumn,
  strutOf,
  totalsAlong,
} from '../../../../server/engine/members/column/methods/general/general-method.ts';
import { assessEnvelope } from '../../../../server/engine/members/column/methods/minimum-envelope.ts';
import { criticalSection } from '../../../../server/engine/members/column/methods/critical-section.ts';
import {
  type FibreColumn,
  fibreResistance,
  type FibreSection,
  fibreSection,
  fibreTotals,
} from './fibre-column.ts';
import {
  anyColumn,
  between,
  checkFor,
  design,
  english,
  grid,
  lengthFor,
  modelFor,
  plainColumn,
  relativeError,
  stepResults,
} from './support.ts';

const NO_BOW = { mx: 0, my: 0 };

function linear({ base, top }: ReturnType<typeof design>): FibreColumn['firstOrder'] {
  return (height) => [base.mx + (top.mx - base.mx) * height, base.my + (top.my - base.my) * height];
}

/** Over every fourth station, and the one with the largest moment. */
function fibreUtilisation(section: FibreSection, n: number, totals: [number, number][]): number {
  const largest = totals.reduce((a, b) => (Math.hypot(...b) > Math.hypot(...a) ? b : a));
  const stations = [largest, ...totals.filter((_, i) => i % 4 === 0)];
  return Math.max(...stations.map(([mx, my]) => Math.hypot(mx, my) / fibreResistance(section, n, mx, my)));
}

const plainSection = fibreSection({ ...plainColumn.section, fck: 30, bars: plainColumn.bars });

describe('against fibres and finite differences', () => {
  it('agrees on whether a column stands, and on its moments to 0.5%', () => {
    const seen = { standing: 0, falling: 0 };
    const property = fc.property(anyColumn, (member) => {
      const [forces] = member.forces;
      const cantilever = member.support === 'cantilever';
      const length = (cantilever ? 2 : 1) * member.lengthM;
      const section = fibreSection({ ...member.section, fck: member.concrete.fck, bars: member.bars });
      const column = { n: forces.n, firstOrder: linear(forces), cantilever, creep: member.creep };
      const expected = fibreTotals(section, { ...column, lengths: [length, length] });
      const found = settledColumn(strutOf(modelFor(member).situations[0]!, NO_BOW))!;
      // The other solver also gives up at a broken end section, which ours leaves to the resistance check.
      if (expected) expect(found.factor).toBe(1);
      else expect(checkFor('resistance', member).status).toBe('fail');
      seen[expected ? 'standing' : 'falling']++;
      // The other solver's bow is worth a few N·0.01 mm.
      const tolerance =
        0.005 * Math.max(...(expected ?? []).map((each) => Math.hypot(...each))) + 1e-4 * forces.n;
      expected?.forEach(([mx, my], i) => {
        const moments = found.momentsAtHeight(i / 40);
        expect(Math.hypot(moments.mx - mx, moments.my - my)).toBeLessThan(tolerance);
      });
    });
    fc.assert(property, { seed: 6118, numRuns: 60 });
    expect(Math.min(seen.standing, seen.falling)).toBeGreaterThan(10);
  });

  it('gives the utilisation of an intermediate section, with creep, transverse loads and two lengths', () => {
    const forces = design(500, [30, -10], [4, 6]);
    const loads = [
      { loadCase: 'D', type: 'uniform', bends: 'my', value: 2 },
      { loadCase: 'D', type: 'point', bends: 'mx', value: 25, atM: 2 },
    ];
    const check = checkFor('resistance', {
      lengthM: 5,
      effectiveLengthM: { mx: 7 },
      creep: 1.5,
      forces: [forces],
      loads,
    });
    const firstOrder: FibreColumn['firstOrder'] = (height) => {
      const [z, [mx, my]] = [5 * height, linear(forces)(height)];
      return [mx + (z < 2 ? 15 * z : 10 * (5 - z)), my + z * (5 - z)];
    };
    const totals = fibreTotals(plainSection, { n: 500, firstOrder, lengths: [7, 5], creep: 1.5 })!;
    expect(relativeError(check.utilisation, fibreUtilisation(plainSection, 500, totals))).toBeLessThan(0.005);
    expect(english(check.place)).toMatch(/^2(\.\d+)? m above the base/);
    expect(check.demand! / check.capacity!).toBeCloseTo(check.utilisation!, 9);
  });

  it('bends an L about both axes under one moment', () => {
    const bars = [...grid([4, 16], [4, 36], 16), ...grid([36], [4, 16], 16)];
    const section = { shape: 'ell', widthCm: 40, heightCm: 40, webWidthCm: 20, flangeThicknessCm: 20 };
    const forces = design(700, [45, 45]);
    const check = checkFor('resistance', { section, bars, lengthM: 7, creep: 0, forces: [forces] });
    const fibres = fibreSection({
      widthCm: 40,
      heightCm: 40,
      fck: 30,
      bars,
      contains: (x, y) => x < 20 || y < 20,
      grid: 32,
    });
    const totals = fibreTotals(fibres, { n: 700, firstOrder: linear(forces), lengths: [7, 7] })!;
    expect(relativeError(stepResults(check, 'M_{Sd,y}')[0], totals[20]![1])).toBeLessThan(0.01);
    expect(relativeError(check.utilisation, fibreUtilisation(fibres, 700, totals))).toBeLessThan(0.005);
  });

  it('checks the minimum envelope all the way round', () => {
    const [n, length] = [1100, 4.5];
    const total = (moments: [number, number]) =>
      fibreTotals(plainSection, { n, firstOrder: () => moments, lengths: [length, length] })![20]!;
    const [a, b] = [total([n * 0.03, 0])[0], total([0, n * 0.021])[1]];
    const round = Array.from({ length: 19 }, (_, i) => {
      const [mx, my] = [a * Math.cos((i * Math.PI) / 36), b * Math.sin((i * Math.PI) / 36)];
      return Math.hypot(mx, my) / fibreResistance(plainSection, n, mx, my);
    });
    const check = checkFor('minimum-moment', { lengthM: length, forces: [design(n)] });
    expect(relativeError(check.utilisation, Math.max(...round))).toBeLessThan(0.005);
  });

  it('reports a load factor that the other solver brackets', () => {
    const forces = design(1000, [20, 20], [15, 15]);
    const check = checkFor('resistance', { lengthM: 7, creep: 0, forces: [forces] });
    const [factor = NaN] = stepResults(check, '\\gamma_u');
    const stands = (share: number) =>
      fibreTotals(plainSection, {
        n: 1000 * share,
        firstOrder: () => [20 * share, 15 * share],
        lengths: [7, 7],
      }) !== null;
    expect([stands(0.995 * factor), stands(1.005 * factor)]).toEqual([true, false]);
    expect(check).toMatchObject({ status: 'fail', utilisation: 1 / factor, demand: null });
    expect(english(check.note)).toMatch(/^Instability/);
  });
});

describe('a straight column', () => {
  // N = σc·Ac + σs·As under a uniform strain, against π²·(Et·Ic + Es·Is)/ℓ² at that strain.
  function tangentModulusLoad(length: number): number {
    const [peak, steel] = [(1.1 * 30_000) / 1.4, 6 * Math.PI * 0.01 ** 2];
    for (let strain = 0; ; strain += 1e-8) {
      const rest = 1 - strain / 0.002;
      const n = 0.1 * peak * (1 - rest ** 2) + steel * 210e6 * strain;
      const stiffness = (((2 * peak * rest) / 0.002) * 0.5 * 0.2 ** 3) / 12 + 210e6 * steel * 0.05 ** 2;
      if (n >= (Math.PI ** 2 * stiffness) / length ** 2) return 1.1 * n;
    }
  }

  it('buckles at the tangent-modulus load, with no moment at all', () => {
    const critical = tangentModulusLoad(7.5);
    const under = (n: number) => checkFor('resistance', { lengthM: 7.5, creep: 0, forces: [design(n)] });
    expect(under(0.995 * critical).status).toBe('pass');
    expect(relativeError(under(1.2 * critical).utilisation, 1.2)).toBeLessThan(0.002);
  });

  it.each([
    ['in antisymmetric double curvature', [0, 0], [8, -8]],
    ['about the axis that has no moment', [30, 30], [0, 0]],
  ] as const)('is unstable %s', (_, mx, my) => {
    const check = checkFor('resistance', {
      lengthM: 7.5,
      creep: 0,
      forces: [design(1.02 * tangentModulusLoad(7.5), [...mx], [...my])],
    });
    expect(check.status).toBe('fail');
    expect(english(check.note)).toMatch(/^Instability/);
  });
});

describe('a stocky column', () => {
  it('has second-order moments below λ1 too', () => {
    const check = checkFor('resistance', { lengthM: lengthFor(30), forces: [design(600, [0, 0], [40, 40])] });
    const totals = fibreTotals(plainSection, {
      n: 600,
      firstOrder: () => [0, 40],
      lengths: [lengthFor(30), lengthFor(30)],
    })!;
    expect(relativeError(check.demand! - 40, totals[20]![1] - 40)).toBeLessThan(0.01);
  });

  it('ends by rupture, at the load factor that brings its utilisation to 1', () => {
    const under = (share: number) =>
      checkFor('resistance', {
        lengthM: 2,
        forces: [design(900 * share, [200 * share, 0], [50 * share, 0])],
      });
    const [factor = NaN] = stepResults(under(1), '\\gamma_u');
    expect(english(under(1).note)).toMatch(/^Rupture/);
    expect(under(factor).utilisation).toBeCloseTo(1, 2);
  });
});

describe('on any column', () => {
  it('doubling the segments changes the utilisation by under 0.5%', () => {
    const property = fc.property(anyColumn, (member) => {
      const situation = modelFor(member).situations[0]!;
      const used = settledColumn(strutOf(situation, NO_BOW))!;
      const doubled = loadedInSteps(used.strut, 2 * used.segments);
      const [before = NaN, after = NaN] = [used, doubled].map(
        (column) =>
          criticalSection(situation.strength, column.factor * situation.loading.n, totalsAlong(column))
            .utilisation,
      );
      // Beyond rupture the curvature gathers in a point, and the column has failed on any mesh.
      if (before > 1) expect(after > 1 || doubled.factor < 1).toBe(true);
      else if (used.factor < 1) expect(relativeError(used.factor, doubled.factor)).toBeLessThan(0.005);
      else expect(relativeError(before, after)).toBeLessThan(0.005);
    });
    fc.assert(property, { seed: 15, numRuns: 200 });
  });

  it('mirroring it, turning it or standing it on its head changes nothing', () => {
    const property = fc.property(anyColumn, (member) => {
      const { n, base, top } = member.forces[0];
      const { widthCm, heightCm } = member.section;
      const mirrored = {
        bars: member.bars.map((bar) => ({ ...bar, xCm: widthCm - bar.xCm })),
        forces: [design(n, [base.mx, top.mx], [-base.my, -top.my])],
      };
      const turned = {
        section: { shape: 'rectangle', widthCm: heightCm, heightCm: widthCm },
        bars: member.bars.map((bar) => ({ ...bar, xCm: bar.yCm, yCm: bar.xCm })),
        forces: [design(n, [base.my, top.my], [base.mx, top.mx])],
      };
      const upended =
        member.support === 'pinned' ? [{ forces: [design(n, [top.mx, base.mx], [top.my, base.my])] }] : [];
      for (const id of ['resistance', 'minimum-moment']) {
        const { utilisation } = checkFor(id, member);
        for (const changes of [mirrored, turned, ...upended]) {
          expect(
            relativeError(checkFor(id, { ...member, ...changes }).utilisation, utilisation!),
          ).toBeLessThan(0.002);
        }
      }
    });
    fc.assert(property, { seed: 3, numRuns: 12 });
  });

  it('with symmetric steel in compression, smaller moments about both axes never use more of the resistance', () => {
    const shares = fc.tuple(
      between(0.001, 0.99),
      between(0, Math.PI / 2),
      between(0.9, 1),
      between(0, 1),
      fc.boolean(),
    );
    const property = fc.property(anyColumn, fc.constantFrom(20, 50, 70, 90), (member, fck) => {
      const bars = member.bars.map((bar) => ({ ...bar, diameterMm: member.bars[0]!.diameterMm }));
      const { strength } = modelFor({ ...member, bars, concrete: { fck } }).situations[0]!;
      for (const [axial, angle, first, second, swap] of fc.sample(shares, { seed: fck, numRuns: 100 })) {
        const n = axial * strength.surface.compression;
        const [mx, my] = [50 * Math.cos(angle), 50 * Math.sin(angle)];
        const smaller = strength.rate(n, mx * (swap ? first : second), my * (swap ? second : first));
        expect(smaller.bending).toBeLessThanOrEqual(strength.rate(n, mx, my).bending * (1 + 1e-6));
      }
    });
    fc.assert(property, { seed: 5, numRuns: 40 });
  });

  it('a smaller axial force never has the worse minimum envelope', () => {
    const property = fc.property(anyColumn, between(0.3, 0.99), (member, share) => {
      const at = (n: number) =>
        assessEnvelope(modelFor({ ...member, forces: [design(n)] }).situations[0]!, 'general');
      const { n } = member.forces[0];
      const larger = at(n);
      if (!larger.collapse) expect(at(share * n).utilisation).toBeLessThan(larger.utilisation);
    });
    fc.assert(property, { seed: 4, numRuns: 50 });
  });
});
