import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { serviceOf } from '../../../server/exchange/forces/case-names.ts';
import { headingOf } from '../../../server/exchange/reading/headings.ts';
import { openSheets } from '../../../server/exchange/tables/open.ts';
import { firstRows } from '../../../server/exchange/tables/sheet.ts';
import { writeTable } from '../../../server/exchange/tables/write.ts';
import { column, columnForces, officeSheet, read } from '../support/project.ts';
import { rawRow, rawWorkbook } from '../support/workbook.ts';

const units = { forceUnit: 'kN', momentUnit: 'kN.m', lengthUnit: 'm', compression: 'positive' };

/** V3, 4 m long, under a uniform load and two end moments. */
const diagram = (q = 10, left = 0, right = 0) =>
  [0, 1, 2, 3, 4].map((atM) => ({
    atM,
    mx: left + ((right - left) * atM) / 4 + (q * atM * (4 - atM)) / 2 + 0,
    v: (right - left) / 4 + q * (2 - atM) + 0,
  }));
const beamTable = (headings: string, cells: (station) => number[], stations = diagram()) => [
  `Member,Case,Station,${headings}`,
  ...stations.map((station) => `V3,G,${station.atM},${cells(station)}`),
];

describe('axes', () => {
  const XYZ = 'Fx,Fy,Fz,Mx,My,Mz';

  test('any beam under weight is read alike with y or z up, and with either sign of shear', () => {
    const end = fc.integer({ min: -90, max: 0 });
    const sign = fc.constantFrom(1, -1);
    fc.assert(
      fc.property(fc.integer({ min: 4, max: 60 }), end, end, sign, sign, (q, left, right, shear, moment) => {
        const stations = diagram(q, left, right);
        for (const cells of [
          ({ v, mx }) => [0, shear * v, 0, 0, 0, moment * mx],
          ({ v, mx }) => [0, 0, shear * v, 0, mx, 0],
          ({ v, mx }) => [0, shear * v, 0, mx, 0, 0],
        ])
          expect(read(beamTable(XYZ, cells, stations), units).forces[0].stations).toEqual(stations);
      }),
      { seed: 6118, numRuns: 25 },
    );
  });

  test('are asked where a beam bends both ways, or against the custom of its headings', () => {
    const both = beamTable(XYZ, ({ v, mx }) => [0, v, v / 2, 0, mx / 2, mx]);
    expect(read(both, units).findings).toMatchObject([{ option: 'axes' }, {}]);
    expect(read(both, { ...units, axes: 'y-up' }).forces[0].stations[2]).toMatchObject({ mx: 20, my: 10 });
    const sideways = beamTable('N,Vy,Vz,Mx,My,Mz', ({ v, mx }) => [0, v, 0, 0, 0, mx]);
    expect(read(sideways, units).asks).toEqual(['axes']);
  });

  const lift = (headings: string, base: string, top: string) => [
    `Member,Case,Station,${headings}`,
    `P7,G,0,${base}`,
    `P7,G,4,${top}`,
  ];

  test("statics tells a column's own axis, but not how its section is turned", () => {
    expect(read(lift(XYZ, '500,10,2,0,4,20', '500,10,2,0,-4,-20'), units).asks).toEqual(['axes']);
    expect(read(lift(XYZ, '2,10,500,20,4,0', '2,10,500,-20,-4,0'), units).forces).toEqual([
      { loadCase: 'G', n: 500, base: { mx: 20, my: 4 }, top: { mx: -20, my: -4 } },
    ]);
  });

  test('moments that are named by their direction are asked about', () => {
    const table = lift('N,Vx,Vy,Mx,My', '500,10,2,20,4', '500,10,2,-20,-4');
    expect(read(table, units).asks).toEqual(['axes']);
    expect(read(table, { ...units, axes: 'by-direction' }).forces[0].base).toEqual({ mx: 4, my: 20 });
  });

  test('a section that is not symmetric is asked which faces the moments compress', () => {
    const table = lift('N,Vy,Vz,My,Mz', '500,0,0,20,4', '500,0,0,20,4');
    const members = [column('P7', { bars: column().bars.slice(1) })];
    expect(read(table, units).isReady).toBe(true);
    expect(read(table, { ...units, members }).asks).toEqual(['reverse']);
    expect(read(table, { ...units, members, reverse: 'my' }).forces[0].base).toEqual({ mx: 20, my: -4 });
  });

  test('the M3 of a pier bends its length, however it is drawn', () => {
    const table = ['Story,Pier,Output Case,Location,P,M2,M3', 'L,P7,G,Top,9,1,70', 'L,P7,G,Bottom,9,1,70'];
    const section = { shape: 'rectangle', widthCm: 90, heightCm: 40 };
    const bars = [5, 85].flatMap((xCm) => [5, 35].map((yCm) => ({ xCm, yCm, diameterMm: 20 })));
    const { forces } = read(table, { ...units, members: [column('P7', { section, bars })] });
    expect(forces[0].base).toEqual({ mx: 1, my: 70 });
  });
});

describe('signs', () => {
  test('a beam that would be pushed upward is asked about', () => {
    const table = beamTable('V,M', ({ v, mx }) => [v, -mx]);
    expect(read(table, units).asks).toEqual(['sagging']);
    for (const answer of [{ sagging: 'negative' }, { reverse: 'mx' }])
      expect(read(table, { ...units, ...answer }).forces[0].stations).toEqual(diagram());
    expect(read(table, { ...units, sagging: 'positive' }).forces[0].stations).toEqual(diagram(-10));
  });

  test('a shear in another unit is not taken for the slope', () => {
    const table = beamTable('V,M', ({ v, mx }) => [v / 10, mx]);
    expect(read(table, units).asks).toEqual(['shearMismatch']);
  });

  test('any field can be reversed, and a wrong name is refused', () => {
    expect(read(officeSheet, { reverse: 'n,mx,myTop' }).forces[0]).toMatchObject({
      n: -1250.5,
      base: { mx: -30, my: -12.5 },
      top: { mx: 10, my: -7.5 },
    });
    expect(read(officeSheet, { reverse: 'mz' }).questions[0]).toContain('"mz" cannot be reversed');
  });

  test("a column's shears are what it hands to its base, and its torsion is kept", () => {
    const table = [
      'Frame,Station,OutputCase,P,V2,V3,T,M2,M3',
      'P7,0,G,9,14,3,7,4,20',
      'P7,4,G,9,6,1,7,-4,-20',
    ];
    expect(read(table, units).forces[0]).toMatchObject({ vy: 14, vx: -3, t: 7 });
  });
});

describe('nothing is dropped unannounced', () => {
  test('neither an unknown column, nor one that the member has no use for', () => {
    const table = ['Elemento;Caso;N;Mx;My;V;Bimomento;Zero', 'S2;G;1;2;3;4;5;0'];
    const { warnings } = read(table, { ...units, unreadColumns: 'skip' });
    expect(warnings.slice(0, 2)).toEqual([
      expect.stringContaining('column F "V": Shear (V2) was left out'),
      expect.stringContaining('column G "Bimomento": these numbers were not read'),
    ]);
    expect(warnings.join()).not.toContain('Zero');
  });

  test('a name in a row of its own is that of the rows under it', () => {
    const table = [...officeSheet.slice(0, 2), 'Obs.: sem vento', 'P8;;;;;;', ';G;7;0;0;0;0'];
    const { members, warnings } = read(table, { members: [column(), column('P8')], emptyNames: 'above' });
    expect(members).toMatchObject([{ forces: [columnForces[0]] }, { name: 'P8', forces: [{ n: 7 }] }]);
    expect(warnings[0]).toBe('row 3: a row with no forces was left out: "Obs.: sem vento"');
  });

  test('sheets add to each other, and never overwrite', async () => {
    const sheet = (name: string, row: number) => ({
      sheet: name,
      data: [officeSheet[0], officeSheet[row]].map((line) => line.split(';')),
    });
    const file = await writeExcelFile([sheet('A', 1), sheet('B', 2), sheet('C', 2)]).toBuffer();
    expect(read(file, { sheet: 'A/B', missingLoadCases: 'remove' }).forces).toEqual(columnForces);
    expect(read(file, { sheet: '*' }).problems[0]).toContain(
      'sheet "C", row 2: "P7", "Vento 90°": another sheet',
    );
  });

  test('SAP2000 text is read across continued lines, and refused when cut', () => {
    const lines = [
      'TABLE:  "PROGRAM CONTROL"',
      '   ProgramName=SAP2000   CurrUnits="N, mm, C"',
      'TABLE:  "ELEMENT FORCES - FRAMES"',
      '   Frame=S2   Station=0   OutputCase="Vento 90°"   P=-1500,5 _',
      '        M2=0   M3=2000000',
      'END TABLE DATA',
    ];
    expect(read(lines).forces).toEqual([{ loadCase: 'Vento 90°', n: 1.5005, mx: 2, my: 0 }]);
    expect(read(lines.slice(0, -1)).problems[0]).toContain('cut short');
  });
});

test.each([
  ['Torsion_T', 't', undefined],
  ['Axial_N', 'axial', undefined],
  ['Axial (N)', 'axial', 'N'],
  ['Moment_M2 (kNm)', 'm2', 'kNm'],
  ['N_kN', 'n', 'kN'],
])('the heading %s', (written, name, unit) => {
  expect(headingOf(written)).toEqual({ written, name, unit });
});

test.each([
  ['quasi-permanent', ['ELS-QP', 'CQP2', 'SLS quasi-permanent', 'Quase permanente 1', 'ELSQP', 'ELS-DEF']],
  ['frequent', ['ELS-F', 'ELS_CF3', 'SLS Freq', 'Comb. frequente', 'ELS-W']],
  ['rare', ['ELS-R', 'SLS-Char', 'Rara 2']],
  ['unknown', ['ELS1', 'SLS G+W', 'Serviço', 'CF1']],
  [undefined, ['ELU1', 'COMB1', 'ULS-F', 'Reservatório', '1.4G+1.4Q']],
])('names of %s combinations', (kind, names) => {
  expect(names.map(serviceOf)).toEqual(names.map(() => kind));
});

test('a service combination of no stated kind is asked about', () => {
  const table = [officeSheet[0], 'P7;ELS1;1;0;0;0;0'];
  expect(read(table, { unknownLoadCases: 'design' }).asks).toEqual(['serviceCases']);
  expect(read(table, { unknownLoadCases: 'design', serviceCases: 'rare' }).newLoadCases).toEqual([
    { name: 'ELS1', action: 'rare' },
  ]);
});

test('a text that looks like a workbook escape survives, and a real escape is read', async () => {
  const cellsOf = (file: Uint8Array) => firstRows(openSheets(file).sheets[0], 2).map(({ cells }) => cells);
  const texts = ['P_x0041_', '_x005F_x0041_', '_x0041_x0042_'];
  const file = await writeTable({ name: 'T', headings: texts, rows: [texts] }, 'xlsx', 'en');
  expect(cellsOf(file)).toEqual([texts, texts]);
  expect(cellsOf(rawWorkbook(rawRow(['P_x0041_', 'P_x005F_x0041_'])))).toEqual([['PA', 'P_x0041_']]);
});
