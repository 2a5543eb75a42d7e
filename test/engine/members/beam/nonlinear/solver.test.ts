import { describe, expect, it } from 'vitest';
import { crackedOf } from '../../../../../server/engine/members/beam/model/solvers.ts';
import { fullLoading } from '../../../../../server/engine/members/beam/analysis/loading.ts';
import { traceOf } from '../../../../../server/engine/members/beam/nonlinear/figures/trace.ts';
import {
  governingOutcome,
  nonlinearModelOf,
} from '../../../../../server/engine/members/beam/nonlinear/model.ts';
import { modelCodeConcrete } from '../../../../../server/engine/members/beam/nonlinear/sections/laws.ts';
import { inService } from '../../../../../server/engine/members/beam/nonlinear/service.ts';
import { deflectionsOf } from '../../../../../server/engine/members/beam/nonlinear/solver/deflections.ts';
import { evaluateLaw, Fibre } from '../../../../../server/engine/section/solver/laws.ts';
import { relativeError } from '../../../section/support.ts';
import { beamOf, checksOf, layer, uniform, vasconcelos } from './support.ts';

const point = (atM, value) => ({ loadCase: 'ULS', type: 'point', atM, value });
const factorOf = (changes) => governingOutcome(nonlinearModelOf(beamOf(changes))).collapse.factor;

describe('before cracking', () => {
  const Ec = 5600e3 * Math.sqrt(30);
  const EI = (Ec * 0.2 * 0.5 ** 3) / 12 + 210e6 * 10e-4 * 0.21 ** 2;

  function elastic(changes, creep = 0) {
    const beam = beamOf({ loads: [uniform('ULS', 1)], ...changes });
    const bent = inService(
      nonlinearModelOf(beam),
      fullLoading(beam.forces, beam.context.combinations[0]),
      creep,
    );
    const indexAt = (x) => bent.stations.findIndex(({ site }) => Math.abs(site.x - x) < 1e-9);
    return {
      momentAt: (x) => bent.stations[indexAt(x)].moment,
      dropAt: (x) => deflectionsOf(bent)[indexAt(x)] / 1000,
    };
  }

  const spring = { verticalKnPerM: 5000 };
  const middleReaction = (5 * 12 ** 4) / 384 / EI / (12 ** 3 / 48 / EI + 1 / 5000);

  // The curve of the concrete bends a little from the start, which makes the beam about 1% softer.
  it.each([
    ['simply supported', {}, 3, (5 * 6 ** 4) / 384 / EI],
    ['fixed at both ends', { supports: ['fixed', 'fixed'] }, 3, 6 ** 4 / 384 / EI],
    ['a cantilever to the right', { spansM: [2], supports: ['fixed', 'free'] }, 2, 2 ** 4 / 8 / EI],
    [
      'a cantilever on a spring',
      { spansM: [2], supports: ['free', { ...spring, rotationalKnmPerRad: 1e4 }] },
      0,
      2 ** 4 / 8 / EI + 2 / 5000 + 4 / 1e4,
    ],
    [
      'an overhang to the right',
      { spansM: [6, 2], supports: ['pinned', 'pinned', 'free'], loads: [point(8, 1)] },
      8,
      (4 * 8) / 3 / EI,
    ],
    [
      'an overhang to the left',
      { spansM: [2, 6], supports: ['free', 'pinned', 'pinned'], loads: [point(0, 1)] },
      0,
      (4 * 8) / 3 / EI,
    ],
    [
      'on a middle spring',
      { spansM: [6, 6], supports: ['pinned', spring, 'pinned'] },
      6,
      middleReaction / 5000,
    ],
  ])('deflects as the closed form says when %s', (_name, changes, x, expected) => {
    expect(relativeError(elastic(changes).dropAt(x), expected)).toBeLessThan(0.015);
  });

  it.each([
    ['two spans', { spansM: [6, 6], supports: ['pinned', 'pinned', 'pinned'] }, 6, -36 / 8],
    ['three spans', { spansM: [6, 6, 6], supports: Array(4).fill('pinned') }, 6, -36 / 10],
    [
      'a rotational spring',
      { supports: ['pinned', { rotationalKnmPerRad: 3e4 }] },
      6,
      -36 / 8 / (1 + (3 * EI) / (3e4 * 6)),
    ],
    [
      'a middle spring',
      { spansM: [6, 6], supports: ['pinned', spring, 'pinned'] },
      6,
      18 - 3 * middleReaction,
    ],
  ])('has the elastic moment with %s', (_name, changes, x, expected) => {
    expect(Math.abs(elastic(changes).momentAt(x) - expected)).toBeLessThan(0.03);
  });

  it('creeps as an effective modulus would', () => {
    const stretched = (Ec * 0.2 * 0.5 ** 3) / 12 / 3 + 210e6 * 10e-4 * 0.21 ** 2;
    expect(relativeError(elastic({}, 2).dropAt(3), (5 * 6 ** 4) / 384 / stretched)).toBeLessThan(0.015);
  });
});

describe('plastic collapse, with the same resistance in both senses', () => {
  const Mp = checksOf({}, 'beam.bending')[0].capacity;

  it.each([
    ['simply supported', {}, (8 * Mp) / 36 / 20],
    ['a cantilever', { spansM: [2], supports: ['fixed', 'free'] }, (2 * Mp) / 4 / 20],
    ['propped', { supports: ['pinned', 'fixed'] }, ((6 + 4 * Math.SQRT2) * Mp) / 36 / 20],
    ['fixed, with a point load', { supports: ['fixed', 'fixed'], loads: [point(3, 50)] }, (8 * Mp) / 6 / 50],
    [
      'two spans, with point loads',
      { spansM: [4, 4], supports: Array(3).fill('pinned'), loads: [point(2, 50), point(6, 50)] },
      (6 * Mp) / 4 / 50,
    ],
  ])('gives the load of the mechanism when %s', (_name, changes, expected) => {
    const ratio = factorOf(changes) / expected;
    expect(ratio).toBeGreaterThan(0.999);
    expect(ratio).toBeLessThanOrEqual(1);
  });

  it('stops short of the mechanism when the first hinge cannot turn that far', () => {
    const changes = {
      spansM: [10],
      supports: ['fixed', 'fixed'],
      layers: [layer('bottom', 15, 4), layer('top', 3, 4)],
    };
    const [hogging, sagging] = checksOf(changes, 'beam.bending').map(({ capacity }) => capacity);
    expect(factorOf(changes)).toBeGreaterThan((12 * hogging) / 100 / 20);
    expect(factorOf(changes)).toBeLessThan((0.8 * 8 * (hogging + sagging)) / 100 / 20);
  });

  it('turns a hinge through the angle of elastic-plastic theory', () => {
    const q = (11 * Mp) / 36;
    const beam = beamOf({
      supports: ['pinned', 'fixed'],
      loads: [uniform('ULS', q)],
      nonlinear: { tensionStiffening: 0 },
    });
    const ratio = 210_000 / (5600 * Math.sqrt(30));
    const cracked =
      crackedOf(beam, beam.reinforcement.presentAt(3), 1, ratio).inertiaCm4 * 1e-8 * (210e6 / ratio);
    const [hinge] = governingOutcome(nonlinearModelOf(beam)).zones.filter(({ sign }) => sign < 0);
    expect(relativeError(hinge.rotation, (q * 6 ** 3) / 24 / cracked - (Mp * 6) / 3 / cracked)).toBeLessThan(
      0.02,
    );
    expect(relativeError(hinge.shearSpanM, Mp / (3 * q + Mp / 6))).toBeLessThan(0.02);
  });

  it('takes no strength from tension stiffening, even when cracking comes above the resistance', () => {
    for (const areaCm2 of [0.5, 2, 8]) {
      const withAlpha = (tensionStiffening) =>
        factorOf({ layers: [layer('bottom', areaCm2, 4)], nonlinear: { tensionStiffening } });
      expect(withAlpha(0.7)).toBeCloseTo(withAlpha(0), 5);
    }
  });

  it('gains from hardening what the steel gains at 10‰', () => {
    const gain = factorOf({ nonlinear: { hardeningModulus: 2100 } }) / factorOf({});
    expect(gain).toBeCloseTo(1 + (2100 * (0.01 - 0.00207)) / 434.8, 2);
  });
});

describe('past the peak', () => {
  it('sheds load as the concrete crushes', () => {
    const beam = beamOf(vasconcelos.simple);
    const { structure, loading, collapse } = governingOutcome(nonlinearModelOf(beam));
    const { events, softening } = traceOf(beam, structure, loading);
    expect(events.map(({ name }) => name)).toEqual(['crack', 'yield', 'failure']);
    expect(Math.max(...softening.map(({ factor }) => factor))).toBeLessThan(collapse.factor + 1e-6);
    expect(softening.at(-1).factor).toBeLessThan(0.9 * collapse.factor);
  });
});

describe('the concrete of the Model Code', () => {
  function stressAt(strain, cutOff = null) {
    const fibre = Object.assign(new Fibre(), { strain });
    evaluateLaw(
      modelCodeConcrete({ peak: 38, modulus: 33_500, cutOff, ultimateStrain: 0.0035, creep: 0 }),
      fibre,
    );
    return fibre.stress;
  }

  it('starts at the initial modulus, peaks at 2.2‰, and for C30 has lost half at 3.7‰', () => {
    expect(stressAt(1e-8) / 1e-8).toBeCloseTo(33_500, 0);
    expect(stressAt(0.0022)).toBeCloseTo(38, 9);
    expect(stressAt(0.00365)).toBeGreaterThan(19);
    expect(stressAt(0.00375)).toBeLessThan(19);
  });

  it('is the lesser of the mean curve and the cut-off', () => {
    for (const strain of [0.0003, 0.001, 0.003, 0.005]) {
      expect(stressAt(strain, 18)).toBeCloseTo(Math.min(18, stressAt(strain)), 9);
    }
  });
});
