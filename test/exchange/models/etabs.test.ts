import { expect, test } from 'vitest';
import { outlineOf } from '../../../server/engine/section/geometry/outline.ts';
import { analyseBuilding, buildingInputOf } from '../../../server/engine/project/building.ts';
import { beamTable, columnTable } from '../support/etabs.ts';
import { frame, frameWith, imported } from '../support/models.ts';

test('a column has its depth along axis 2, which is x until it is turned, and the bars to be checked', async () => {
  const { member } = await imported(frame);
  expect(member('C1-L1')).toMatchObject({
    concrete: { fck: 35 },
    steel: 'CA-50',
    section: { widthCm: 30, heightCm: 50 },
    place: { xM: 0, yM: 0, rotationDeg: -90 },
    stirrups: { diameterMm: 8, spacingCm: 15 },
  });
  expect(member('C1-L1').bars).toEqual(
    [4.8, 25, 45.2].flatMap((yCm) => [4.8, 25.2].map((xCm) => ({ xCm, yCm, diameterMm: 20 }))),
  );
  expect(member('C3-L1').place.rotationDeg).toBe(0);
  expect(member('C2-L1')).toMatchObject({ bars: [], place: { springs: { rotationalKnmPerRad: 0 } } });
  expect((await imported(frame.replace('FY 500000', 'FY 420000'))).member('C1-L1').steel).toBe('CA-25');
});

test('ties that are weaker than the bars keep their own steel', async () => {
  const file = frameWith('MATERIAL "Gr60" FY 414000', 'CONCRETESECTION "C30x50" CONFINEBARMATERIAL "Gr60"');
  expect((await imported(file)).member('C1-L1')).toMatchObject({ steel: 'CA-50', stirrupSteel: 'CA-25' });
  expect((await imported(frame)).member('C1-L1').stirrupSteel).toBeUndefined();
});

test('a pier’s panels are one wall-column, with y along its longest leg', async () => {
  const { section, place } = (await imported(frame)).member('C1-L1 (2)');
  // 210 × 20 about (4.05, 4) and 90 × 20 about (5, 3.45).
  expect(outlineOf(section)).toMatchObject({ areaCm2: expect.closeTo(6000, 2), widthCm: 110, heightCm: 210 });
  expect(place).toEqual({ xM: 4.335, yM: 3.835, rotationDeg: -90 });
});

test('loads come downward, whichever axis the file gives them on', async () => {
  const { member, project } = await imported(frame);
  expect(member('B1-L1')).toMatchObject({
    place: { hingedEnd: true },
    loads: [
      { loadCase: 'Dead', type: 'uniform', value: 6.5 },
      { loadCase: 'Live', type: 'point', value: 9, atM: 2 },
    ],
  });
  expect(member('B2-L1').loads).toEqual([
    { loadCase: 'Dead', type: 'trapezoidal', value: 0, endValue: 4, fromM: 1, toM: 3 },
  ]);
  expect(project.building.storeyLoads[0]).toEqual({
    storey: 'L1',
    loadCase: 'WX',
    fx: 12,
    fy: 0,
    atM: [0, 0],
  });
});

test('the building stands, and its columns carry all of the live load', async () => {
  const { faults, cases } = analyseBuilding(buildingInputOf((await imported(frame)).project));
  expect(faults).toEqual([]);
  const { columns } = cases.find(({ loadCase }) => loadCase === 'Live');
  const carried = columns.filter(({ name }) => name.includes('L1')).reduce((sum, { n }) => sum + n, 0);
  // 2 kN/m² on 5 × 4 m less the notch of 1 m², and two point loads.
  expect(carried).toBeCloseTo(2 * 19 + 7 + 9, 1);
});

test('other units and a decimal comma scale every quantity', async () => {
  const { member } = await imported(
    frame
      .replace('"KN"  "M"', '"TONF"  "M"')
      .replace(/(\d)\.(\d)/g, '$1,$2')
      .replace('FC 35000', 'FC 3500'),
  );
  expect(member('B1-L1')).toMatchObject({
    concrete: { fck: 34.32 },
    loads: [{ value: 63.7432 }, { value: expect.closeTo(88.26, 3) }],
  });
  const feet = await imported(frame.replace('"KN"  "M"', '"KIP"  "FT"').replace('FC 35000', 'FC 720'));
  // 5 ksi; 1 kip/ft is 14.5939 kN/m, and 1 ksf 47.8803 kN/m².
  expect(feet.member('B1-L1')).toMatchObject({ concrete: { fck: 34.47 }, place: { endM: [1.524, 0] } });
  expect(feet.member('B1-L1').loads[0].value).toBeCloseTo(6.5 * 14.5939, 2);
  expect(feet.member('F1-L1').loads.at(-1).value).toBeCloseTo(1.5 * 47.8803, 2);
});

test('the words of version 9 are read', async () => {
  const old = frame
    .replaceAll('LOADPATTERN', 'LOADCASE')
    .replace('TYPE "Concrete"', 'TYPE "ISOTROPIC"  DESIGNTYPE "CONCRETE"')
    .replaceAll('Concrete Rectangular', 'Rectangular')
    .replace('SLABTYPE "Slab"  SLABTHICKNESS', 'TYPE "SHELL"  TM');
  expect((await imported(old)).project).toEqual((await imported(frame)).project);
});

test('only the brace waits for acceptance', async () => {
  expect((await imported(frame)).toAccept).toEqual(['braces: D1-L1']);
});

test.each([
  ['LINELOAD "B1" "L1" TYPE "UNIFF" DIR "X" LC "Dead" FVAL 1', 'loads of type UNIFF X: B1-L1'],
  ['LINELOAD "B1" "L1" TYPE "TEMP" LC "Dead" T 20', 'loads of type TEMP: B1-L1'],
  ['LINELOAD "C1" "L1" TYPE "UNIFF" DIR "GRAV" LC "Dead" FVAL 1', 'on no beam or slab that was read: C1-L1'],
  ['AREALOAD "W1" "L1" TYPE "UNIFF" DIR "3" LC "Live" FVAL 1', 'on no beam or slab that was read: W1-L1'],
  [
    'AREALOAD "F1" "L1" TYPE "UNIFF" DIR "GRAV" LC "Odd" FVAL 1',
    'loads of Odd, a pattern of no known action',
  ],
  ['POINTLOAD "1" "L1" TYPE "FORCE" LC "Dead" MX 4', 'loads of type MX, MY'],
  ['LOADPATTERN "More" TYPE "Dead" SELFWEIGHT 0.1', 'a further 0.1 times the self-weight'],
  ['WIND "WX" "ASCE 7-16" VELOCITY 100', 'wind that ETABS works out'],
  ['POINTLOAD "1" "L1" TYPE "FORCE" LC "WX" FY 90', 'none that blows the other way'],
  ['LINELOA "B1" "L1" TYPE "UNIFF" DIR "GRAV" LC "Dead" FVAL 1', 'lines of LINELOA'],
  ['TENDON "1" "L1" NUMPTS 2 "1" "2"', 'lines of TENDON'],
  ['LINEASSIGN "B1" "L2" SECTION "W200"', 'steel or another material: B1-L2'],
  [
    'POINT "20" 0 4 2\nAREA "R1" FLOOR 3 "1" "2" "20" 0 0 0\nAREAASSIGN "R1" "L2" SECTION "S12"',
    'ramps and stairs: R1-L2',
  ],
  ['LOADCASE "Heavy" LOADPAT "Live" SF 1.3', 'load cases scale their patterns'],
  ['LOADCASE "Push" ACCEL "UX" SF 0.1', 'accelerations that they apply: Push'],
  ['MATERIAL "C35" GRADE "M35"', 'strengths that may be of cubes'],
  ['LINEASSIGN "C1" "L2" RELEASE "M3I"', 'releases or springs that the building cannot have'],
])('%s waits for acceptance', async (line, told) => {
  expect((await imported(frameWith(line))).toAccept.join('\n')).toContain(told);
});

test('its force tables match with no mapping, a pier’s too, and keep their axes', async () => {
  let { project } = await imported(frame);
  const answers = { unknownLoadCases: 'design' };
  const piers = [
    'Story,Pier,Output Case,Location,P,V2,V3,T,M2,M3',
    ',,,,kN,kN,kN,kN-m,kN-m,kN-m',
    'L1,C1,Dead,Top,-90,0,0,0,3,70',
    'L1,C1,Dead,Bottom,-90,0,0,0,3,70',
  ];
  for (const table of [columnTable, beamTable, piers]) {
    const read = await imported(table.join('\n'), project, answers);
    expect(read.plan.isReady, read.said).toBe(true);
    project = read.project;
  }
  const forcesOf = (name: string) => project.members.find((each) => each.name === name).forces[0];
  expect(forcesOf('C1-L1')).toMatchObject({ n: 400, base: { mx: 15 } });
  expect(forcesOf('C1-L1 (2)')).toMatchObject({ n: 90, base: { mx: 70, my: -3 } });
  expect(project.members.filter((each) => each.supportWidthsCm)).toEqual([]);
  expect(forcesOf('B1-L1').stations).toContainEqual(expect.objectContaining({ atM: 2.5, mx: 22.5 }));
});

test('a table that stops far from a placed column’s top is asked about', async () => {
  const { project } = await imported(frame);
  const rows = [0, 1.5].map((at) => `L1,C1,1,Dead,LinStatic,${at},-400,0,0,0,0,5`);
  const { plan, said } = await imported([...columnTable.slice(0, 2), ...rows].join('\n'), project);
  expect(plan.isReady).toBe(false);
  expect(said).toContain('1.5');
});

test.each([
  [frame.slice(0, -200), 'cut short'],
  [frame.replace('"KN"', '"STONE"'), 'UNITS are missing or unknown'],
  [
    frame.replace('POINT "2"  5 0', 'POINT "2"  5 x'),
    'row 37: a number, a point or a storey is missing or wrong in "POINT 2 5 x"',
  ],
  [frame.replaceAll('TYPE "Concrete"', 'TYPE "Steel"'), 'no concrete column, beam or slab'],
])('a bad file is refused with its cause %#', async (file, cause) => {
  const { plan, said } = await imported(file);
  expect(plan.isReady).toBe(false);
  expect(said).toContain(cause);
});

test('a wall stops at the face of a column on its end', async () => {
  const { member, project, toAccept } = await imported(
    frameWith('LINE "C9" COLUMN "5" "5" 1', 'LINEASSIGN "C9" "L1" SECTION "D40"'),
  );
  expect(outlineOf(member('C1-L1 (2)').section).areaCm2).toBeCloseTo(6000 - 20 * 20, 2);
  expect(toAccept.join()).toContain('walls stop at the faces');
  expect(analyseBuilding(buildingInputOf(project)).faults).toEqual([]);
});

test('a placed column takes bars from a schedule with no length, and refuses a moment that only a load explains', async () => {
  const { project } = await imported(frame);
  const schedule = 'Pilar;Cobrimento (cm);nx;ny;Bitola (mm)\nC3-L1;3;3;3;16';
  expect((await imported(schedule, project)).member('C3-L1').bars).toHaveLength(8);
  const bulge = [0, 50, 0].map((moment, at) => `L1,C1,1,Dead,LinStatic,${1.5 * at},-400,0,0,0,0,${moment}`);
  const { plan, said } = await imported([...columnTable.slice(0, 2), ...bulge].join('\n'), project, {
    spanMoments: 'loads',
  });
  expect(plan.isReady).toBe(false);
  expect(said).toContain('the moment of 50 kN·m at 1.5 m');
});

test('weight that acts upward needs acceptance', async () => {
  const upward = (file) =>
    imported(file).then(({ toAccept }) => toAccept.filter((each) => /upward/.test(each)));
  expect(await upward(frame)).toEqual([]);
  const line = 'LINELOAD "B1" "L1" TYPE "UNIFF" DIR "Z" LC "Up" FVAL 5';
  expect(await upward(frameWith('LOADPATTERN "Up" TYPE "Super Dead" SELFWEIGHT 0', line))).toEqual([
    expect.stringMatching(/: B1-L1$/),
  ]);
  const flipped = frame.replace('DIR "GRAV"  LC "Live"  FVAL 2', 'DIR "Z"  LC "Live"  FVAL 2');
  expect(await upward(flipped)).toEqual([expect.stringMatching(/: F1-L1$/)]);
  expect(await upward(frameWith(line.replace('"Up"', '"Dead"')))).toEqual([]);
});

test('a case that only combines patterns, and a modal one, need no acceptance', async () => {
  const cases = ['"Dead" LOADPAT "Dead" SF 1', '"Live" LOADPAT "Live" SF 1', '"M" TYPE "Modal - Ritz"'];
  const more = ['"M" ACCEL "UX"', '"PD" LOADPAT "Dead" SF 1.2', '"PD" LOADPAT "Live" SF 0.5'];
  const { toAccept, account } = await imported(
    frameWith(...[...cases, ...more].map((line) => `LOADCASE ${line}`)),
  );
  expect(toAccept).toEqual(['braces: D1-L1']);
  expect(account.join('\n')).toMatch(/modal and buckling cases: M\ncombinations.*: PD/);
});

test('a column that a landing cuts in two is one lift', async () => {
  const cut = frameWith(
    'POINT "20" 0 0 1.4',
    'LINE "C8" COLUMN "20" "1" 0',
    'LINEASSIGN "C8" "L2" SECTION "C30x50"',
  ).replace('LINEASSIGN  "C1"  "L2"', 'LINE "C7" COLUMN "1" "20" 1\nLINEASSIGN "C7" "L2"');
  const { member, toAccept } = await imported(cut);
  expect(member('C7-L2').place).toEqual({ xM: 0, yM: 0, rotationDeg: -90 });
  expect(toAccept).toEqual(['braces: D1-L1']);
});

test('the shapes of the Section Designer are one section, with the drawing’s y along axis 2', async () => {
  const shapes = [
    'TYPE "FRAME" NUMSHAPES 3 ANGLE 90',
    'SHAPE 1 MATERIAL "C35" SHAPETYPE "CONC RECTANGULAR" D 0.6 B 0.2 XC 0.1 YC 0.3',
    'SHAPE 2 MATERIAL "C35" SHAPETYPE "POLYGON" NUMCORNERPTS 4',
    ...['0.2 Y 0', '0.4 Y 0', '0.4 Y 0.2', '0.2 Y 0.2'].map((at, n) => `SHAPE 2 POLYCORNER ${n + 1} X ${at}`),
    'SHAPE 3 MATERIAL "CA50" SHAPETYPE "REBAR" XC 0.1 YC 0.1',
  ];
  const file = frameWith(...shapes.map((line) => `SDSECTION "D40" ${line}`));
  const { member, toAccept } = await imported(file.replace('"Concrete Circle"', '"SD Section"'));
  expect(outlineOf(member('C2-L1').section)).toMatchObject({ areaCm2: 1600, widthCm: 40, heightCm: 60 });
  expect(toAccept.join()).toContain('Section Designer');
});

test('one tower’s storeys are found under its name', async () => {
  const tower = frame
    .replace('HEIGHT 2.8', 'TOWER "T1" HEIGHT 2.8')
    .replace(/(ASSIGN|LOAD)( +"\w+" +")/g, '$1$2T1-');
  expect((await imported(tower)).project).toEqual((await imported(frame)).project);
});
