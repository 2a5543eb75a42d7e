// Wherever the verification skips work, it must answer as if it had done it all.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { factorOf } from '../../../../server/engine/actions/combination.ts';
import { factorTableOf } from '../../../../server/engine/actions/factor-table.ts';
import { severity, worstOf, worstOfEach } from '../../../../server/engine/core/select.ts';
import { valueAt } from '../../../../server/engine/members/beam/analysis/diagram.ts';
import { positionsAt } from '../../../../server/engine/members/beam/analysis/forces.ts';
import {
  resistanceFloor,
  shiftedBreaks,
  weakestNear,
} from '../../../../server/engine/members/beam/model/bending-resistance.ts';
import {
  momentSites,
  SIGNS,
  ultimateSites,
} from '../../../../server/engine/members/beam/model/moment-sites.ts';
import { crackWidthAt } from '../../../../server/engine/members/beam/rules/service/crack-width.ts';
import { beams } from './arbitrary.ts';
import { checkFor, checksFor, modelFor, rectangle } from './support.ts';

const forAnyBeam = (seed, check) => fc.assert(fc.property(beams, check), { seed, numRuns: 25 });

it('finds the first combination that governs, whatever the signs of the factors and the effects', () => {
  const cases = ['A', 'B', 'C', 'D'];
  const four = (...values) => fc.array(fc.constantFrom(...values), { minLength: 4, maxLength: 4 });
  const factors = fc.array(four(0, 0, 0.5, 1, 1.5, -1), { minLength: 1, maxLength: 40 });
  const effects = fc.array(fc.tuple(four(0, 1e-18, -1e-18, 2, -3, 7.5), four(0, 0, 0, 2, 4)), {
    minLength: 10,
  });
  const property = fc.property(factors, effects, (rows, trials) => {
    const combinations: any[] = rows.map((row, index) => ({
      name: `${index}`,
      factors: Object.fromEntries(cases.map((name, each) => [name, row[each]])),
    }));
    const table = factorTableOf(combinations, cases);
    const ofTable = (values) => Float64Array.from(table.cases, (name) => values[cases.indexOf(name)]);
    for (const [middle, swing] of trials) {
      for (const sign of SIGNS) {
        const sum = (term) => cases.reduce((total, _, each) => total + term(each), 0);
        const reaches = rows.map(
          (row) => sign * sum((i) => row[i] * middle[i]) + sum((i) => Math.abs(row[i]) * swing[i]),
        );
        const { value, combination } = table.largest(
          { middle: ofTable(middle), swing: ofTable(swing) },
          sign,
        );
        expect([value, combination.name]).toEqual([
          Math.max(...reaches),
          `${reaches.indexOf(Math.max(...reaches))}`,
        ]);
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

it('has the envelopes of every combination under every pattern', () => {
  forAnyBeam(2, (beam) => {
    const { parts, ultimate, frequent } = modelFor(beam).forces;
    const wrong: string[] = [];
    for (const state of [...ultimate, frequent!]) {
      for (const [effect, sign] of [
        ['mx', 1],
        ['mx', -1],
        ['v', 1],
        ['v', -1],
      ] as const) {
        for (const position of state.positions) {
          const effects = state.responses.map(
            (each) => sign * valueAt(each[effect], position.piece, position.x),
          );
          const reach = (combination) =>
            parts.reduce((sum, { loadCase, isPatterned }, part) => {
              const term = factorOf(combination, loadCase) * effects[part];
              return sum + (isPatterned ? Math.max(0, term) : term);
            }, 0);
          const most = Math.max(...state.combinations.map(reach));
          const { value, combination } = state[effect].extreme(position, sign);
          if (Math.abs(value - most) + Math.abs(reach(combination) - most) > 1e-9)
            wrong.push(`${effect} at ${position.x}`);
        }
      }
    }
    expect(wrong).toEqual([]);
  });
});

it('governs in bending as if every section were solved', () => {
  forAnyBeam(3, (beam) => {
    const model = modelFor(beam);
    const sites = [
      ...model.sites(),
      ...ultimateSites(model, positionsAt(model.forces.pieces, shiftedBreaks(model))),
    ];
    const solved = sites.map((site) => {
      const { position, zone, state } = site;
      const { moment } = weakestNear(model, position, zone.sign, state.kind);
      return { site, moment, floor: resistanceFloor(model, zone.sign, state.kind)(position) };
    });
    expect(solved.filter(({ moment, floor }) => floor > moment)).toEqual([]);
    const worst = worstOf(solved, ({ site, moment }) => severity(site.moment, moment))!;
    const exhaustive = Math.min(999, severity(worst.site.moment, worst.moment));
    // So close to the limit, the check looks between the sections too.
    fc.pre(exhaustive < 0.98 || exhaustive > 1);
    const check = worstOf(checksFor('bending', beam), ({ demand, capacity }) =>
      severity(demand!, capacity!),
    )!;
    expect([check.status, check.utilisation, check.combination]).toEqual([
      exhaustive <= 1 ? 'pass' : 'fail',
      expect.closeTo(exhaustive, 10),
      worst.site.combination.name,
    ]);
  });
});

it('has the widest cracks of all the sections', () => {
  forAnyBeam(4, (beam) => {
    const model = modelFor(beam);
    const { frequent, pieces } = model.forces;
    const positions = [...frequent!.positions, ...positionsAt(pieces, model.reinforcement.breaks)];
    const sites = SIGNS.flatMap((sign) => momentSites(model, frequent!, sign, positions));
    const widest = worstOfEach(
      sites,
      ({ zone }) => zone,
      (site) => crackWidthAt(model, site)!,
    ).sort((a, b) => a.position.x - b.position.x);
    expect(checksFor('crack-width', beam).map(({ demand, combination }) => [demand, combination])).toEqual(
      widest.map((site) => [expect.closeTo(crackWidthAt(model, site)!, 10), site.combination.name]),
    );
  });
});

it('shares no resistance between beams that differ in anything that it depends on', () => {
  const tee = (flangeThicknessCm) => ({
    ...rectangle(20, 50),
    shape: 'tee',
    flangeWidthCm: 40,
    flangeThicknessCm,
  });
  const variants = [
    [{}],
    [{ concrete: { fck: 35 } }],
    [{ concrete: { fck: 30, poorCasting: true } }],
    [{ concrete: { fck: 60 } }, { edition: '2014' }],
    [{ concrete: { fck: 60 } }, { edition: '2023' }],
    [{ steel: 'CA-25' }],
    [{ steel: 'CA-25', uncontrolledSteel: true }],
    [{ deductBars: true }],
    [{ section: rectangle(21, 50) }],
    [{ section: rectangle(20, 51) }],
    [{ section: tee(3) }],
    [{ section: tee(12) }],
  ];
  const capacities = variants.map(([changes, settings]) => checkFor('bending', changes, settings).capacity);
  expect(new Set(capacities).size).toBe(variants.length);
});
