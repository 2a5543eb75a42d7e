import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseProject, verifyProject } from '../../../../server/engine/index.ts';
import { stressedTendons, tendonLaw } from '../../../../server/engine/members/section/prestress/tendons.ts';
import { resolveMember } from '../../../../server/engine/project/resolve.ts';
import { analyseInput, designInput } from '../../../../server/engine/project/verify.ts';
import { outlineOf } from '../../../../server/engine/section/geometry/outline.ts';
import { sectionOf } from '../../../../server/engine/section/geometry/section.ts';
import { equilibrium } from '../../../../server/engine/section/solver/equilibrium.ts';
import {
  elasticPlastic,
  polynomialPiece,
  steelStress,
} from '../../../../server/engine/section/solver/laws.ts';
import { SectionSolver } from '../../../../server/engine/section/solver/solver.ts';

const loadCases = [
  { name: 'G', action: 'permanent' },
  { name: 'Q', action: 'live', occupancy: 'residential' },
  { name: 'P', action: 'prestress' },
  { name: 'D', action: 'design' },
];
const strand = (fields) => ({
  xCm: 20,
  yCm: 10,
  areaCm2: 11.2,
  grade: 'CP-190 RB',
  stressMPa: 1100,
  ...fields,
});

const projectOf = (fields, exposureClass = 'II') =>
  parseProject({
    format: 1,
    name: 'Prestress',
    exposureClass,
    loadCases,
    members: [
      {
        name: 'S',
        kind: 'section',
        concrete: { fck: 35 },
        steel: 'CA-50',
        section: { shape: 'rectangle', widthCm: 40, heightCm: 120 },
        tendons: [strand()],
        forces: [{ loadCase: 'D', mx: 1000 }],
        ...fields,
      },
    ],
  });
const verify = (...given) => verifyProject(projectOf(...given)).members[0];
const check = (id, ...given) => verify(...given).checks.find((each) => each.id === id);

/** The 40 × 120 cm C35 rectangle on a grid of fibres, turned about its top corner at 3.5‰ or its steel at 10‰. */
function byFibres(tendons, gammaP, angle = 0) {
  const eci = 5600 * Math.sqrt(35);
  const level = (x, y) => (y - 60) * Math.cos(angle) + (x - 20) * Math.sin(angle);
  const sum = (of) => tendons.reduce((total, t) => total + gammaP * t.stressMPa * t.areaCm2 * of(t), 0);
  const precompression = (at) =>
    sum((t) => 1 / 4800 + ((t.yCm - 60) * (at.yCm - 60)) / 5.76e6 + ((t.xCm - 20) * (at.xCm - 20)) / 6.4e5);
  const top = level(40, 120);
  const depth = top - Math.min(...tendons.map((t) => level(t.xCm, t.yCm)));
  function forcesAt(x) {
    const curvature = Math.min(0.0035 / x, x < depth ? 0.01 / (depth - x) : Infinity);
    const strainAt = (px, py) => curvature * (x - top + level(px, py));
    const total = { n: 0, mx: 0, my: 0 };
    const add = (force, px, py) => {
      total.n += force / 10;
      total.mx += (force * (py - 60)) / 1000;
      total.my += (force * (px - 20)) / 1000;
    };
    for (let px = 0.5; px < 40; px++) {
      for (let py = 0.25; py < 120; py += 0.5) {
        const share = Math.min(1, Math.max(0, strainAt(px, py) / 0.002));
        add(0.5 * 0.85 * 25 * (1 - (1 - share) ** 2), px, py);
      }
    }
    for (const t of tendons) {
      const strain = (gammaP * t.stressMPa) / 2e5 + precompression(t) / eci - strainAt(t.xCm, t.yCm);
      const stress = Math.min(2e5 * strain, 1486.96 + ((1652.17 - 1486.96) * (strain - 0.007435)) / 0.027565);
      add(-stress * t.areaCm2, t.xCm, t.yCm);
    }
    return total;
  }
  let [low, high] = [1, 120];
  while (high - low > 1e-3) {
    if (forcesAt((low + high) / 2).n > 0) high = (low + high) / 2;
    else low = (low + high) / 2;
  }
  return forcesAt(low);
}

describe('the pre-strain', () => {
  const eci = 5600 * Math.sqrt(35);

  it('is γp·(σp/Ep + σcp/Eci), with σcp = P/A + P·e²/I', () => {
    const precompression = 1100 * 11.2 * (1 / 4800 + 50 ** 2 / 5.76e6);
    const { steps } = check('section.resistance', {});
    const { result } = steps.find(({ symbol }) => symbol === '\\varepsilon_{pn}');
    expect(result).toBeCloseTo(900 * (1100 / 200_000 + precompression / eci), 9);
  });

  it('leaves every tendon at its stated stress in the unloaded, elastic section', () => {
    const outline = outlineOf({ shape: 'rectangle', widthCm: 40, heightCm: 120 });
    const given = [strand({ xCm: 8 }), strand({ xCm: 30, yCm: 100, areaCm2: 3, stressMPa: 900 })];
    const tendons = stressedTendons(outline, given, {
      gammaP: 1,
      gammaS: 1,
      eci,
      stressOf: (each) => each.stressMPa,
    });
    const laws = { concrete: [polynomialPiece(-Infinity, Infinity, 0, eci)], steel: elasticPlastic(500) };
    const solver = new SectionSolver({ ...sectionOf(outline, []), tendons }, laws);
    const { strain, kx, ky } = equilibrium(solver, { n: 0, mx: 0, my: 0 });
    const stresses = tendons.map(({ x, y, prestrain }) => 200_000 * (prestrain - strain - kx * y - ky * x));
    expect(stresses).toEqual([expect.closeTo(1100, 5), expect.closeTo(900, 5)]);
  });
});

describe('resistance', () => {
  it('CP-190 RB has the design law of 8.4.5', () => {
    const law = tendonLaw({ grade: 'CP-190 RB' }, 1.15);
    expect(law.yieldStress).toBeCloseTo(1486.96, 2);
    expect(steelStress(law, 0.02)).toBeCloseTo(1562.3, 1);
  });

  it('is within 1% of Bastos, Example 6.10.1.2, which takes a stress block and 1520 MPa in the tendon', () => {
    const bars = [10, 30].map((xCm) => ({ xCm, yCm: 5, diameterMm: 25.09 }));
    expect(check('section.resistance', { bars }).capacity / 2100).toBeCloseTo(1, 1.7);
  });

  it('agrees with a grid of fibres, about any axis', () => {
    const anyTendon = fc.record({
      xCm: fc.integer({ min: 6, max: 34 }),
      yCm: fc.integer({ min: 6, max: 40 }),
      areaCm2: fc.integer({ min: 2, max: 9 }),
      stressMPa: fc.integer({ min: 600, max: 1200 }),
    });
    fc.assert(
      fc.property(
        fc.array(anyTendon.map(strand), { minLength: 2, maxLength: 3 }),
        fc.constantFrom(0, 0.3, 0.6),
        (tendons, angle) => {
          const { mx, my } = byFibres(tendons, 0.9, angle);
          expect(
            check('section.resistance', { tendons, forces: [{ loadCase: 'D', mx, my }] }).utilisation,
          ).toBeCloseTo(1, 2);
        },
      ),
      { seed: 7, numRuns: 12 },
    );
  });

  it.each([
    ['a short span', 20, 70 + 35 / (100 * (11.2 / 4400))],
    ['a long span', 45, 70 + 35 / (300 * (11.2 / 4400))],
    ['a span that is not stated', undefined, 70 + 35 / (300 * (11.2 / 4400))],
  ])('an unbonded tendon gains the stress of 17.2.2 in %s', (_, spanM, gain) => {
    const force = ((0.9 * 1100 + gain / 1.15) * 11.2) / 10;
    const x = force / ((17 / 21) * 2.125 * 40);
    const found = check('section.resistance', { tendons: [strand({ bonded: false })], prestress: { spanM } });
    expect(found.capacity).toBeCloseTo((force * (110 - (99 / 238) * x)) / 100, 1);
  });

  it('fails under a moment of the other sign', () => {
    expect(check('section.resistance', { forces: [{ loadCase: 'D', mx: -300 }] }).status).toBe('fail');
  });

  it('fails when the prestress alone breaks the section', () => {
    const fields = { tendons: [strand({ areaCm2: 60 })], forces: [{ loadCase: 'D', mx: 1 }] };
    expect(check('section.resistance', fields).status).toBe('fail');
  });

  it('is not trusted when a load case may count P·e again', () => {
    const forces = [
      { loadCase: 'G', mx: 500 },
      { loadCase: 'P', mx: -600 },
    ];
    expect(check('prestress.counted-once', { forces }).status).toBe('not-checked');
    expect(check('prestress.counted-once', { forces, prestress: { secondaryOnly: true } }).status).toBe(
      'not-applicable',
    );
  });

  it('draws the tendons and the diagrams', () => {
    const project = projectOf({});
    const { figures } = analyseInput(resolveMember(project, project.members[0]));
    expect(figures).toHaveLength(5);
    expect(figures[0].series.find(({ role }) => role === 'load').paths[0][0]).toMatchObject({ x: 20, y: 10 });
  });
});

describe('service', () => {
  it.each([
    [15, 1125],
    [10, 562.5],
    [5, 375],
  ])('Bastos, chapter 1: a tendon at %s cm needs %s kN to leave no tension', (yCm, force) => {
    const fields = {
      section: { shape: 'rectangle', widthCm: 30, heightCm: 30 },
      tendons: [strand({ xCm: 15, yCm, areaCm2: force / 100, stressMPa: 1000 })],
      prestress: { system: 'pretensioned' },
      forces: [{ loadCase: 'G', mx: 56.26 }],
    };
    expect(check('prestress.decompression', fields).utilisation).toBeCloseTo(1, 3);
  });

  it.each([
    ['complete', 'decompression', 1083],
    ['complete', 'crack-formation', 992],
    ['limited', 'decompression', 1067],
    ['limited', 'crack-formation', 896],
  ])('Bastos, Examples 4.6.1.5 and 4.6.1.6: %s prestress, for %s, needs %s kN', (level, id, force) => {
    const fields = {
      concrete: { fck: 50 },
      // A T with the area and both moduli of his double T.
      section: {
        shape: 'tee',
        widthCm: 28.324,
        heightCm: 50,
        flangeWidthCm: 202.936,
        flangeThicknessCm: 7.054,
      },
      tendons: [strand({ xCm: 202.936 / 2, yCm: 9.99, areaCm2: force / 100, stressMPa: 1000 })],
      prestress: { system: 'pretensioned', level },
      forces: [
        { loadCase: 'G', mx: 186.19 + 135 },
        { loadCase: 'Q', mx: 50.63 },
      ],
    };
    expect(Math.abs(check(`prestress.${id}`, fields).utilisation - 1)).toBeLessThan(0.001);
  });

  // P = 1232 kN at 50 cm leaves 8.983 MPa at the bottom, which 862.4 kN·m takes away.
  const loaded = (g, q, prestress) => ({
    prestress,
    forces: [
      { loadCase: 'G', mx: g },
      { loadCase: 'Q', mx: q },
    ],
  });

  it('takes the combinations of the level that the exposure and the system ask for', () => {
    const share = (system) =>
      check('prestress.decompression', loaded(700, 450, { system }), 'III').utilisation;
    expect(share('post-tensioned')).toBeCloseTo((700 + 0.3 * 450) / 862.4, 4);
    expect(share('pretensioned')).toBeCloseTo((700 + 0.4 * 450) / 862.4, 4);
    const allowed = 1.5 * 0.21 * 35 ** (2 / 3);
    const formation = check('prestress.crack-formation', loaded(700, 450, { system: 'pretensioned' }), 'III');
    expect(formation.utilisation).toBeCloseTo(1150 / (862.4 + 96 * allowed), 4);
  });

  it('allows a tie only the direct tensile strength', () => {
    const cracking = 1232 + (4800 * 0.21 * 35 ** (2 / 3)) / 10;
    const status = (pull) =>
      check('prestress.crack-formation', {
        tendons: [strand({ yCm: 60 })],
        prestress: { system: 'pretensioned' },
        forces: [{ loadCase: 'G', n: -pull }],
      }).status;
    expect([status(0.999 * cracking), status(1.001 * cracking)]).toEqual(['pass', 'fail']);
  });

  it('asks for the system only where it decides', () => {
    expect(check('prestress.level', loaded(700, 450), 'III').status).toBe('not-checked');
    expect(check('prestress.level', loaded(600, 100), 'III')).toBeUndefined();
    expect(check('prestress.decompression', loaded(900, 100), 'III').status).toBe('fail');
  });

  it('does not let a stated level lower the one of the table', () => {
    expect(
      check('prestress.decompression', loaded(900, 0, { system: 'pretensioned', level: 'partial' })).status,
    ).toBe('fail');
  });

  it('limits the compression', () => {
    const found = check('prestress.compression', loaded(100, 0, { system: 'pretensioned' }));
    expect(found.demand).toBeCloseTo((862.4 - 100) / 96, 3);
    expect(found.capacity).toBeCloseTo(0.45 * 35, 9);
  });

  it('needs bars to control the cracks of a partly prestressed section', () => {
    const width = (mx, bars) =>
      check('prestress.crack-width', { ...loaded(mx, 0, { system: 'post-tensioned' }), bars });
    const bars = [8, 20, 32].map((xCm) => ({ xCm, yCm: 5, diameterMm: 16 }));
    expect(width(1000, [])).toMatchObject({ status: 'pass', demand: 0 });
    expect([width(1300, []), width(1300, bars), width(1900, bars)].map(({ status }) => status)).toEqual([
      'not-checked',
      'pass',
      'fail',
    ]);
  });

  it('is not checked under design forces alone', () => {
    expect(verify({}).status).toBe('incomplete');
  });
});

describe('transfer', () => {
  const atTransfer = (mx, fields) => ({
    tendons: [strand({ initialStressMPa: 1300 })],
    bars: [8, 32].map((xCm) => ({ xCm, yCm: 115, diameterMm: 16 })),
    prestress: { system: 'post-tensioned', transfer: { fck: 25, mx } },
    forces: [{ loadCase: 'G', mx: 700 }],
    ...fields,
  });

  it('lets a sound section pass', () => {
    expect(verify(atTransfer(400)).status).toBe('pass');
  });

  it('fails a tendon that is too strong for young concrete with no weight on it', () => {
    const tendons = [strand({ areaCm2: 30, initialStressMPa: 1300 })];
    expect(check('prestress.transfer', atTransfer(0, { tendons })).status).toBe('fail');
  });

  it('shows how near the prestress is to breaking the section', () => {
    // An unbonded tendon at mid-depth keeps its force, which crushes the concrete at 0.85·fckj/1.2.
    const tendons = [strand({ yCm: 60, areaCm2: 40, initialStressMPa: 1300, bonded: false })];
    const found = check('prestress.transfer', atTransfer(0, { tendons, bars: [] }));
    expect(found.demand).toBeCloseTo(1.1 * 130 * 40, 6);
    expect(found.capacity / ((4800 * 0.85 * 2.5) / 1.2)).toBeCloseTo(1, 2);
  });

  it('doubts a pretensioned strand that is not bonded', () => {
    const fields = { tendons: [strand({ bonded: false })], prestress: { system: 'pretensioned' } };
    expect(check('prestress.bond', fields).status).toBe('not-checked');
  });

  it.each(['post-tensioned', 'pretensioned'])('fails a %s tendon left beyond 0.74·fptk', (system) => {
    const found = check(
      'prestress.tendon-stress',
      atTransfer(400, { tendons: [strand({ initialStressMPa: 1450 })], prestress: { system } }),
    );
    expect(found).toMatchObject({ status: 'fail', capacity: 1406 });
  });

  it('limits it to 0.82·fpyk in the 2014 edition', () => {
    const project = projectOf(atTransfer(400, { tendons: [strand({ initialStressMPa: 1404 })] }));
    const { checks } = verifyProject({ ...project, edition: '2014' }).members[0];
    const { status, capacity } = checks.find(({ id }) => id === 'prestress.tendon-stress');
    expect([status, capacity]).toEqual(['fail', expect.closeTo(0.82 * 1710, 6)]);
  });

  it.each([{ stressMPa: 1300, initialStressMPa: 1300 }, { stressMPa: 1400 }])(
    'doubts a tendon with no losses: %o',
    (stresses) => {
      const found = check('prestress.tendon-stress', atTransfer(400, { tendons: [strand(stresses)] }));
      expect(found).toMatchObject({ status: 'not-checked', note: { key: 'prestress.note.no-losses' } });
    },
  );
});

describe('design', () => {
  const designed = (fields) => {
    const project = projectOf(fields);
    return designInput(resolveMember(project, project.members[0]));
  };
  const strip = (mx) => ({
    section: { shape: 'rectangle', widthCm: 30, heightCm: 30 },
    tendons: [strand({ xCm: 15, yCm: 10, areaCm2: 1, stressMPa: 1000 })],
    prestress: { system: 'pretensioned' },
    forces: [{ loadCase: 'G', mx }],
  });

  it('finds the 562.5 kN of Bastos, chapter 1, and says what is left open', () => {
    const { proposals, obstacles } = designed(strip(56.26));
    expect(proposals[0].changes.tendons[0].areaCm2).toBe(5.63);
    expect(obstacles.map(({ key }) => key)).toEqual(['prestress.note.no-transfer']);
  });

  it('has none where the force that decompression needs crushes the top', () => {
    // With no stress at the bottom the top has M/W, which passes 0.45·fck at 70.9 kN·m.
    expect([70, 72].map((mx) => designed(strip(mx)).proposals.length)).toEqual([1, 0]);
  });

  it('gives a section with no tendons the thinnest bars that pass', () => {
    // 300 kN·m with an arm of about 113 cm takes 6.1 cm²: more than two Ø16, less than two Ø20.
    const bars = [10, 30].map((xCm) => ({ xCm, yCm: 5, diameterMm: 10 }));
    const { proposals } = designed({ tendons: [], bars, forces: [{ loadCase: 'D', mx: 300 }] });
    expect(proposals[0].changes.bars.map(({ diameterMm }) => diameterMm)).toEqual([20, 20]);
  });
});

it('refuses a tendon outside the concrete', () => {
  expect(() => projectOf({ tendons: [strand({ yCm: 130 })] })).toThrow(/tendons\[0\].*outside/);
});

it('says that shear has no rule, and that design load cases stay out of the service checks', () => {
  const limitsWith = (loadCase) => verify({ forces: [{ loadCase, mx: 500 }] }).limits.map(({ key }) => key);
  expect(limitsWith('D')).toContain('prestress.limit.design-cases');
  expect(limitsWith('G')).toContain('prestress.limit.section');
  expect(limitsWith('G')).not.toContain('prestress.limit.design-cases');
});
