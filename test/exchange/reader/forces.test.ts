import { describe, expect, test } from 'vitest';
import { parseProject } from '../../../server/engine/project/parse.ts';
import { verifyProject } from '../../../server/engine/project/verify.ts';
import {
  beam,
  column,
  columnForces,
  officeSheet,
  projectFile,
  read,
  sapHeading,
  sapRows,
} from '../support/project.ts';

const sap = (rows: string[], options = {}) => read([...sapHeading, ...rows], options);

describe('names', () => {
  test('unknown members and load cases stop the import until they are skipped', () => {
    const table = [...officeSheet, 'P99;G;1;0;0;0;0', 'P7;Neve;1;0;0;0;0'];
    expect(read(table).questions).toEqual([
      'row 4, column A "Pilar": unknown member: the project has no "P99"',
      'row 5, column B "Caso": unknown load case: the project has no "Neve"',
    ]);
    const skipped = read(table, { unknownMembers: 'skip', unknownLoadCases: 'skip' });
    expect(skipped.forces).toEqual(columnForces);
    expect(skipped.warnings).toHaveLength(2);
  });

  test('merged cells repeat the name above, when told to', () => {
    const table = officeSheet.with(2, officeSheet[2].replace('P7', ''));
    expect(read(table).questions).toEqual(['row 3, column A "Pilar": the cell is empty']);
    expect(read(table, { emptyNames: 'above' }).forces).toEqual(columnForces);
  });

  test('a table of which nothing is read is refused', () => {
    expect(read(officeSheet, { members: [], unknownMembers: 'skip' }).problems[0]).toContain(
      'no row of the table',
    );
  });

  test('a load case that is not a combination never becomes a design case', () => {
    const table = ['Frame,Station (m),OutputCase,CaseType,P (kN),M2 (kNm),M3 (kNm)'].concat(
      ['DEAD,LinStatic', 'C1,Combination'].flatMap((loadCase) =>
        [0, 4].map((at) => `P7,${at},${loadCase},-1,0,0`),
      ),
    );
    const { newLoadCases, warnings } = read(table, { unknownLoadCases: 'design' });
    expect(newLoadCases).toEqual([{ name: 'C1', action: 'design' }]);
    expect(warnings[0]).toContain('"DEAD" is not a combination');
  });

  const storeys = [
    'Pavimento;Pilar;Caso;N (kN);Mx topo (kNm);My topo (kNm);Mx base (kNm);My base (kNm)',
    'Térreo;P7;G;900;0;0;0;0',
    'Cobertura;P7;G;100;0;0;0;0',
  ];

  test('a label on two storeys never lands on one member', () => {
    expect(read(storeys).asks).toEqual(['storey']);
    expect(read(storeys, { storey: 'terreo' }).forces[0].n).toBe(900);
    expect(read(storeys, { members: [column('P7', { storey: 'Térreo' })] }).questions[0]).toContain(
      'on storey "Cobertura"',
    );
  });

  test('level -1 is not level 1, and a blank storey is not another storey', () => {
    const levels = [storeys[0], 'Nível -1;P7;G;900;0;0;0;0'];
    expect(read(levels, { members: [column('P7', { storey: 'Nível 1' })] }).asks).toEqual(['unknownMembers']);
    expect(read(storeys.toSpliced(1, 0, ';P7;ELU;1;0;0;0;0'), { storey: 'Térreo' }).problems[0]).toContain(
      'the cell is empty',
    );
  });

  test('characteristic forces in a design case are asked about', () => {
    const table = [officeSheet[0].replace('N (', 'Nk ('), 'P7;ELU;1;0;0;0;0'];
    expect(read(table).asks).toEqual(['unfactoredCases']);
    expect(read(table, { unfactoredCases: 'accept' })).toMatchObject({
      isReady: true,
      warnings: [expect.stringContaining('takes it as already factored')],
    });
  });

  test('a label finds the member whose name holds its storey', () => {
    const { members } = read(storeys, { members: [column('P7-Térreo'), column('Cobertura P7')] });
    expect(members).toMatchObject([
      { name: 'P7-Térreo', forces: [{ n: 900 }] },
      { name: 'Cobertura P7', forces: [{ n: 100 }] },
    ]);
  });
});

describe('rows that repeat or are missing', () => {
  test('a copy counts once, and a contradiction is refused', () => {
    expect(read([...officeSheet, officeSheet[1]])).toMatchObject({
      forces: columnForces,
      warnings: [expect.stringContaining('counted once')],
    });
    expect(read([...officeSheet, 'P7;G;1;0;0;0;0'], { repeatedRows: 'separate' }).problems).toEqual([
      'row 4: "P7", "G": repeated row, with other values than row 2',
    ]);
    expect(sap([...sapRows, 'P7,2,G,-2000,10,0,2.5,10']).problems[0]).toContain('station at 2 m');
  });

  test('a second table is never read with the units of the first, nor a row above the headings dropped', () => {
    const inTonnes = [
      ...sapRows.slice(0, 3),
      'Text,m,Text,Tonf,Tonf,Tonf-m,Tonf-m,Tonf-m',
      ...sapRows.slice(3),
    ];
    expect(sap(inTonnes, { unknownMembers: 'skip' }).problems[0]).toContain(
      'row 7: another table starts here',
    );
    expect(read([officeSheet[1], officeSheet[0], officeSheet[2]]).problems[0]).toContain(
      'row 1: this row holds numbers',
    );
  });

  test('a file that is cut short is refused', () => {
    expect(sap(sapRows.slice(0, 5), { partialStations: 'accept' }).problems[0]).toContain(
      'no row for the end station at 4 m',
    );
    expect(sap(sapRows.slice(0, 1)).problems[0]).toContain('end station at 4 m');
    expect(sap(sapRows.slice(0, 2)).questions[0]).toContain('run from 0 to 2 m, but it is 4 m long');
  });

  test('a member that lacks a load case of the others is asked about', () => {
    const rows = [...sapRows, ...sapRows.slice(0, 3).map((row) => row.replace('P7', 'P8'))];
    const members = [column('P7'), column('P8')];
    expect(sap(rows, { members }).questions[0]).toContain('"P8" has no rows for Vento 90°');
    expect(sap(rows, { members, missingLoadCases: 'keep' }).members).toHaveLength(2);
  });

  test('stored forces that the table leaves out stay, with a warning, unless removed', () => {
    const members = [column('P7', { forces: [columnForces[1], { loadCase: 'G', n: 1 }] })];
    const kept = read(officeSheet.slice(0, 2), { members });
    expect(kept.forces).toEqual(columnForces.toReversed());
    expect(kept.warnings[0]).toContain('keeps the forces that it had for Vento 90°');
    expect(read(officeSheet.slice(0, 2), { members, missingLoadCases: 'remove' }).forces).toEqual([
      columnForces[0],
    ]);
  });

  test('the same forces change nothing', () => {
    const members = [column('P7', { forces: columnForces.toReversed() })];
    expect(sap(sapRows, { members })).toMatchObject({ isReady: true, members: [], unchangedCount: 1 });
  });

  test('variants share the loads of their case, and go when a table no longer repeats it', () => {
    const load = { loadCase: 'ELU', type: 'uniform', bends: 'mx', value: 5 };
    const table = [officeSheet[0], 'P7;ELU;1;0;0;0;0', 'P7;ELU;2;0;0;0;0'];
    const first = read(table, { members: [column('P7', { loads: [load] })], repeatedRows: 'separate' });
    expect(first.member.loads).toEqual([load, { ...load, loadCase: 'ELU #2' }]);
    const basis = { loadCases: [{ name: 'ELU', action: 'design' }, ...first.newLoadCases] };
    expect(read(table, { members: first.members, basis, repeatedRows: 'separate' }).unchangedCount).toBe(1);
    const { member } = read(table.slice(0, 2), { members: first.members, basis });
    expect(member).toMatchObject({ forces: [{ loadCase: 'ELU' }], loads: [load] });
  });
});

describe('along a column', () => {
  test('its own weight is taken at the base, and a larger change of N is asked', () => {
    const rows = (top: number) => ['P7,0,G,-500,0,0,0,0', `P7,4,G,${top},0,0,0,0`];
    expect(sap(rows(-488)).forces[0].n).toBe(500);
    expect(sap(rows(-300)).asks).toEqual(['varyingAxial']);
    expect(sap(rows(-700), { varyingAxial: 'largest' }).forces[0].n).toBe(700);
  });

  const bulge = ['P7,0,G,-500,0,0,0,0', 'P7,2,G,-500,0,0,0,50', 'P7,4,G,-500,0,0,0,0'];

  test('a moment between the ends is never dropped', () => {
    expect(sap(bulge).questions[0]).toContain(
      'row 5, column H "M3": "P7", "G": the moment of 50 kN·m at 2 m',
    );
    // M = P·L/4
    expect(sap(bulge, { spanMoments: 'loads' }).member.loads).toEqual([
      { loadCase: 'G', type: 'point', bends: 'mx', value: 50, atM: 2 },
    ]);
  });

  test('a load that the column already has explains it', () => {
    // M = q·L²/8
    const loads = [{ loadCase: 'G', type: 'uniform', bends: 'mx', value: 25 }];
    expect(sap(bulge, { members: [column('P7', { loads })] }).member).toMatchObject({ loads });
  });

  test('on a cantilever the load is not counted twice at the base', () => {
    const rows = ['P7,0,G,-500,0,0,0,20', 'P7,2,G,-500,0,0,0,0', 'P7,4,G,-500,0,0,0,0'];
    const { member } = sap(rows, {
      members: [column('P7', { support: 'cantilever' })],
      spanMoments: 'loads',
    });
    expect(member).toMatchObject({ forces: [{ base: { mx: 0 } }], loads: [{ value: 10, atM: 2 }] });
  });

  test('a cantilever that seems drawn from its top is warned of', () => {
    const members = [column('P7', { support: 'cantilever' })];
    expect(sap(['P7,0,G,-500,0,0,0,0', 'P7,4,G,-500,0,0,0,80'], { members }).warnings[0]).toContain(
      'start at the base',
    );
  });

  test('stations that stop at the face of a beam are used when accepted', () => {
    const rows = ['P7,0,G,-500,0,0,0,20', 'P7,3.4,G,-500,0,0,0,-14'];
    expect(sap(rows).asks).toEqual(['partialStations']);
    expect(sap(rows, { partialStations: 'accept' }).forces[0].top.mx).toBe(-14);
  });
});

describe('beams', () => {
  // 20 kN at midspan, with CSI's sign of shear.
  const rows = ['V3,0,G,0,-10,0,0,0', 'V3,2,G,0,-10,0,0,20', 'V3,2,G,0,10,0,0,20', 'V3,4,G,0,10,0,0,0'];
  const stations = [
    { atM: 0, mx: 0, v: 10 },
    { atM: 2, mx: 20, v: 10 },
    { atM: 2, mx: 20, v: -10 },
    { atM: 4, mx: 0, v: -10 },
  ];

  test('keep both sides of a jump, in any order of rows', () => {
    expect(sap(rows).forces).toEqual([{ loadCase: 'G', stations }]);
    expect(sap(rows.toReversed()).forces).toEqual([{ loadCase: 'G', stations }]);
  });

  test('give the engine the demands of the loads that made them', () => {
    const demands = (member: object) =>
      verifyProject(parseProject(projectFile([member])))
        .members[0].checks.filter(({ id }) => id === 'beam.bending' || id === 'beam.shear')
        .reduce(
          (most, { id, demand }) => ({ ...most, [id]: Math.max(most[id] ?? 0, Math.abs(demand ?? 0)) }),
          {},
        );
    const members = [beam('V3', { stirrups: { diameterMm: 6.3, spacingCm: 15 } })];
    // 1.4 × P·L/4 and 1.4 × P/2
    expect(demands(sap(rows, { members }).member)).toEqual({
      'beam.bending': expect.closeTo(28),
      'beam.shear': expect.closeTo(14),
    });
  });

  test('carry torsion, axial force and sideways bending to the engine', () => {
    expect(sap(rows.with(0, 'V3,0,G,-7,-10,3,2,0')).forces[0].stations[0]).toMatchObject({
      n: 7,
      t: 3,
      my: -2,
    });
  });

  test('get no shear from a table that has none', () => {
    expect(sap(rows, { mapping: { v: null } }).forces[0].stations[0]).toEqual({ atM: 0, mx: 0 });
  });

  test('are asked about when a span or a load case lacks stations', () => {
    expect(sap([rows[0], rows[3]]).questions[0]).toContain('no station inside span 1');
    expect(sap([...rows, 'V3,0,ELU,0,0,0,0,0', 'V3,4,ELU,0,0,0,0,0']).questions[0]).toContain(
      'not have the same stations',
    );
  });

  test('refuse stations beyond their end', () => {
    expect(sap([...rows, 'V3,400,G,0,10,0,0,0'], { partialStations: 'accept' }).problems[0]).toContain(
      '0 to 400 m',
    );
  });

  test('never count their own loads twice', () => {
    const members = [beam('V3', { loads: [{ loadCase: 'G', type: 'point', value: 20, atM: 2 }] })];
    expect(sap(rows, { members }).asks).toEqual(['beamLoads']);
    expect(sap(rows, { members, beamLoads: 'replace' }).member.loads).toEqual([]);
  });
});

describe('Max and Min rows', () => {
  const heading = 'Frame,Station (m),OutputCase,StepType,P (kN),V2 (kN),M2 (kNm),M3 (kNm)';
  const section = [heading, 'S2,0,ELU,Max,-100,0,5,80', 'S2,0,ELU,Min,-900,0,5,-30'];

  test('are asked about, also when only the name of the case tells', () => {
    expect(read(section).asks).toEqual(['envelopeRows']);
    expect(read([officeSheet[0], 'P7;ENV Max;1;0;0;0;0'], { unknownLoadCases: 'design' }).asks).toEqual([
      'envelopeRows',
    ]);
  });

  test('give every pairing, so that the largest N meets the largest M', () => {
    const pairs = read(section, { envelopeRows: 'corners' }).forces.map(({ n, mx }) => `${n} ${mx}`);
    expect(pairs.sort()).toEqual(['100 -30', '100 80', '900 -30', '900 80']);
  });

  test("pair a column's ends freely, single curvature included", () => {
    const rows = [
      '0,ELU,Max,-100,0,0,40',
      '4,ELU,Max,-90,0,0,10',
      '0,ELU,Min,-900,0,0,-5',
      '4,ELU,Min,-890,0,0,-35',
    ];
    const { forces } = read([heading, ...rows.map((row) => `P7,${row}`)], { envelopeRows: 'corners' });
    const expected = [90, 900].flatMap((n) =>
      [40, -5].flatMap((base) => [10, -35].map((top) => `${n} ${base} ${top}`)),
    );
    expect(forces.map(({ n, base, top }) => `${n} ${base.mx} ${top.mx}`).sort()).toEqual(expected.sort());
  });

  test('are never combined with other loads, nor taken alone', () => {
    const options = { envelopeRows: 'corners' };
    expect(
      read(
        section.map((row) => row.replace('ELU', 'G')),
        options,
      ).problems[0],
    ).toContain('only go to a design case');
    expect(read(section.slice(0, 2), options).problems[0]).toContain('do not pair up');
  });

  test('can be left out', () => {
    expect(read([...section, 'S2,0,G,,-10,0,0,1'], { envelopeRows: 'skip' }).forces).toEqual([
      { loadCase: 'G', n: 10, mx: 1, my: 0 },
    ]);
  });
});
