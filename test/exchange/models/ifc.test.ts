import { describe, expect, test } from 'vitest';
import { analyseBuilding, buildingInputOf } from '../../../server/engine/project/building.ts';
import { analysedBay, bay, CORNERS, guid, Ifc } from '../support/ifc.ts';
import { imported } from '../support/models.ts';

const read = (ifc: Ifc) => imported(String(ifc));
const analysed = (project) => analyseBuilding(buildingInputOf(project));
const baseLoad = (project, name: string) =>
  analysed(project)
    .cases.find(({ loadCase }) => loadCase === name)
    .columns.reduce((sum, { n }) => sum + n, 0);
const rectangle = (widthCm: number, heightCm: number) => ({ shape: 'rectangle', widthCm, heightCm });

describe('solids', () => {
  test.each(['IFC2X3', 'IFC4'])(
    '%s gives a sound building, axis to axis, that says it has no loads',
    async (schema) => {
      const { project, member, toAccept } = await read(bay(schema).ifc);
      expect(project.building.storeys).toEqual([{ name: 'L1', levelM: 3 }]);
      expect(member('P4')).toMatchObject({
        sourceId: `ifc:${guid('P4')}`,
        section: rectangle(30, 30),
        place: { xM: 5, yM: 4 },
        concrete: { fck: 30 },
      });
      expect(member('V1')).toMatchObject({
        section: rectangle(20, 50),
        place: { startM: [0, 0], endM: [5, 0] },
      });
      expect(member('V4')).toMatchObject({
        section: rectangle(20, 50),
        place: { startM: [5, 0], endM: [5, 4] },
      });
      expect(member('L1')).toMatchObject({ thicknessCm: 12 });
      expect(toAccept).toEqual(
        [/only self-weight acts/, /^wind/, /^live load/].map((each) => expect.stringMatching(each)),
      );
      expect(analysed(project).faults).toEqual([]);
    },
  );

  test('mapped, round and turned columns are cut at each floor, and a slab keeps its opening', async () => {
    const ifc = new Ifc('IFC4', { Base: -1, 'T\\X2\\00E9\\X0\\rreo': 2, Ático: 5 });
    const round = ifc.extrusion(ifc.add(`IFCCIRCLEPROFILEDEF(.AREA.,$,${ifc.flat()},200.)`), ifc.origin, 6);
    const map = ifc.add(`IFCREPRESENTATIONMAP(${ifc.origin},${ifc.shape(round)})`);
    const move = ifc.add(`IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,${ifc.point([1, 2, -1])},$,$)`);
    ifc.element('COLUMN', 'P1', ifc.add(`IFCMAPPEDITEM(${map},${move})`), 'C-35', 'MappedRepresentation');
    const turned = ifc.extrusion(
      ifc.rectangle(0.6, 0.2),
      ifc.axes([4, 2, -1], undefined, [Math.sqrt(3), 1, 0]),
      3,
    );
    const second = ifc.element('COLUMN', 'Pilar', turned, '');
    ifc.property(second, 'TQS_Padrao', 'Titulo', "IFCLABEL('P2')");
    ifc.property(second, 'AltoQi_Eberick_Padrão', 'Classe de concreto', "IFCLABEL('C-40')");
    const slab = ifc.element('SLAB', 'L1', ifc.box([0, 0, 1.8], [5, 4, 2]));
    const hole = ifc.product('IFCOPENINGELEMENT', 'Shaft', ifc.shape(ifc.box([2, 1, 1], [3, 2, 3])), '$,$');
    ifc.relate('VOIDSELEMENT', `${slab},${hole}`);
    const pass = ifc.product(
      'IFCOPENINGELEMENT',
      'Pass',
      ifc.shape(
        ifc.extrusion(ifc.rectangle(0.6, 0.2), ifc.axes([4, 2, 1], undefined, [Math.sqrt(3), 1, 0]), 2),
      ),
      '$,$',
    );
    ifc.relate('VOIDSELEMENT', `${slab},${pass}`);
    const { project, member } = await imported(Buffer.from(String(ifc), 'latin1'));
    expect(project.building.storeys).toEqual([
      { name: 'Térreo', levelM: 3 },
      { name: 'Ático', levelM: 6 },
    ]);
    for (const name of ['P1-Térreo', 'P1-Ático'])
      expect(member(name)).toMatchObject({
        section: { diameterCm: 40 },
        place: { xM: 1, yM: 2 },
        concrete: { fck: 35 },
      });
    expect(member('P2')).toMatchObject({
      section: rectangle(60, 20),
      place: { rotationDeg: 30 },
      concrete: { fck: 40 },
    });
    expect(member('L1').openingsM).toEqual([
      [
        [2, 1],
        [3, 1],
        [3, 2],
        [2, 2],
      ],
    ]);
  });

  test('a beam in pieces is one, a bent one is split, and one cut by its slab is whole again', async () => {
    const { ifc } = bay();
    ifc.element('COLUMN', 'P5', ifc.box([7.85, -0.15, 0], [8.15, 0.15, 2.5]));
    ifc.element('COLUMN', 'P6', ifc.box([10.85, -0.15, 0], [11.15, 0.15, 3]));
    ifc.element('BEAM', 'V5', [5, 8].map((x) => ifc.box([x + 0.15, -0.1, 2.5], [x + 2.85, 0.1, 3])).join());
    const bent = ifc.polygon([
      [5.15, 3.9],
      [7.9, 3.9],
      [7.9, 0.15],
      [8.1, 0.15],
      [8.1, 4.1],
      [5.15, 4.1],
    ]);
    ifc.element('BEAM', 'V6', ifc.extrusion(bent, ifc.axes([0, 0, 2.6]), 0.4));
    const above = ifc.add(`IFCHALFSPACESOLID(${ifc.add(`IFCPLANE(${ifc.axes([0, 0, 2.88])})`)},.F.)`);
    const cut = ifc.add(
      `IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,${ifc.box([2.4, 0.1, 2.6], [2.6, 3.9, 3])},${above})`,
    );
    ifc.element('BEAM', 'V7', cut, undefined, 'Clipping');
    const { project, member } = await read(ifc);
    expect(member('V5').place).toEqual({ startM: [5, 0], endM: [11, 0] });
    const ends = ['V6a', 'V6b'].map((name) => Object.values(member(name).place).sort().join(' '));
    expect(ends.sort()).toEqual(['5,4 8,4', '8,0 8,4']);
    expect(member('V7')).toMatchObject({
      section: rectangle(20, 40),
      place: { startM: [2.5, 0], endM: [2.5, 4] },
    });
    expect(analysed(project).faults).toEqual([]);
  });

  test('a concrete wall is a column between those in it, and all else that bears load waits to be accepted', async () => {
    const { ifc } = bay();
    ifc.element('WALL', 'Core', ifc.box([-0.1, 0, 0], [0.1, 2, 3]));
    ifc.element('WALL', 'Partition', ifc.box([1, 1, 0], [3, 1.1, 2.88]), 'Bloco de concreto');
    ifc.element('BEAM', 'W200', ifc.box([5, 1, 2.8], [9, 1.1, 3]), 'Steel S355');
    ifc.element('BEAM', 'Adrift', ifc.box([9, 1, 2.6], [9.2, 3, 3]));
    ifc.element('BEAM', 'Twice', ifc.box([1, -0.1, 2.5], [3, 0.1, 3]));
    ifc.element(
      'BEAM',
      'Raker',
      ifc.extrusion(ifc.rectangle(0.2, 0.4), ifc.axes([1, 2, 0.5], [1, 0, 0.5], [0, 1, 0]), 3),
    );
    ifc.element('SLAB', 'Ramp', ifc.extrusion(ifc.rectangle(1, 4), ifc.axes([7, 2, 1], [0, 0.3, 1]), 0.1));
    ifc.element('COVERING', 'Tiles', ifc.box([0, 0, 3], [5, 4, 3.05]), '');
    ifc.product('IFCCOLUMN', 'Ghost', '', '$,$');
    const { project, member, toAccept } = await read(ifc);
    expect(member('Core')).toMatchObject({ section: rectangle(20, 185), place: { xM: 0, yM: 1.075 } });
    expect(project.members).toHaveLength(10);
    const causes = {
      Partition: 'not structural',
      W200: 'steel',
      Adrift: 'rest on nothing',
      Twice: 'longer beam',
      Raker: 'inclined',
      Ramp: 'ramps',
      Tiles: 'IfcCovering',
      Ghost: 'no solid',
    };
    for (const [name, cause] of Object.entries(causes))
      expect(toAccept).toContainEqual(expect.stringMatching(`${cause}.*: ${name}$`));
    expect(analysed(project).faults).toEqual([]);
  });

  test('a column that starts inside a beam stands on it, and on no foundation', async () => {
    const { ifc } = bay();
    ifc.element('COLUMN', 'P5', ifc.box([2.4, -0.1, 2.5], [2.6, 0.1, 6]));
    const { project, member } = await read(ifc);
    expect(member('P5')).toMatchObject({ storey: '+6.00' });
    expect(member('P5').place).toEqual({ xM: 2.5, yM: 0, rotationDeg: 0 });
    expect(analysed(project).faults).toEqual([]);
  });

  test('a waffle slab has its ribs, and a survey grid is brought to the origin', async () => {
    const ifc = new Ifc();
    const box = ([x, y, z], [right, back, top]) =>
      ifc.box([x + 333_000, y + 7_395_000, z], [right + 333_000, back + 7_395_000, top]);
    ifc.element('COLUMN', 'P1', box([0, 0, 0], [0.3, 0.3, 3]));
    const slab = ifc.element('SLAB', 'L1', box([0, 0, 2.75], [2, 2, 3]));
    for (const [x, y] of [
      [0.4, 0.4],
      [1, 0.4],
      [0.4, 1],
      [1, 1],
    ]) {
      const form = ifc.product(
        'IFCOPENINGELEMENT',
        `${x} ${y}`,
        ifc.shape(box([x, y, 2.7], [x + 0.5, y + 0.5, 2.95])),
        '$,$',
      );
      ifc.relate('VOIDSELEMENT', `${slab},${form}`);
    }
    const { member, account } = await read(ifc);
    expect(member('L1')).toMatchObject({
      thicknessCm: 25,
      ribs: { widthCm: 10, spacingCm: 60, toppingCm: 5 },
    });
    expect(member('P1').place).toMatchObject({ xM: 0.15, yM: 0.15 });
    expect(account.join()).toContain('x = 333000 m and y = 7395000 m');
  });

  test('bars go to the members that they lie in, with the widest gap as the spacing', async () => {
    const { ifc } = bay();
    const loop = (a: number, b: number, at) =>
      [
        [-a, -b],
        [a, -b],
        [a, b],
        [-a, b],
        [-a, -b],
      ].map(([u, v]) => at(u, v));
    for (const [x, y] of loop(0.11, 0.11, (u, v) => [u, v]).slice(1))
      ifc.bar(16, [
        [x, y, 0],
        [x, y, 2.97],
      ]);
    for (let n = 0; n < 17; n++)
      if (n !== 8)
        ifc.bar(
          5,
          loop(0.12, 0.12, (u, v) => [u, v, 0.05 + 0.15 * n]),
        );
    ifc.bar(16, [
      [0.05, 0.11, -0.5],
      [0.05, 0.11, 0.6],
    ]);
    for (const y of [-0.05, 0.05])
      ifc.bar(12.5, [
        [-0.1, y, 2.745],
        [-0.1, y, 2.545],
        [5.1, y, 2.545],
      ]);
    ifc.bar(10, [
      [1, 0, 2.96],
      [4, 0, 2.96],
    ]);
    for (let x = 20; x <= 480; x += x < 100 ? 10 : 20)
      ifc.bar(
        6.3,
        loop(0.07, 0.22, (u, v) => [x / 100, u, 2.75 + v]),
        'CA-25',
      );
    for (let n = 0; n < 19; n++)
      ifc.bar(8, [
        [0, 0.2 + 0.2 * n, 2.91],
        [5, 0.2 + 0.2 * n, 2.91],
      ]);
    const { member, toAccept } = await read(ifc);
    expect(member('P1').bars).toEqual(
      [4, 26].flatMap((yCm) => [4, 26].map((xCm) => ({ xCm, yCm, diameterMm: 16 }))),
    );
    expect(member('P1').stirrups).toEqual({ diameterMm: 5, spacingCm: 30 });
    expect(member('P1').stirrupSteel).toBeUndefined();
    expect(member('V1')).toMatchObject({
      layers: [
        { face: 'bottom', count: 2, diameterMm: 12.5, offsetCm: 4.5, startLegCm: 30, endLegCm: 10 },
        { face: 'top', count: 1, diameterMm: 10, offsetCm: 4, fromM: 1, toM: 4 },
      ],
      steel: 'CA-50',
      stirrupSteel: 'CA-25',
      stirrups: { diameterMm: 6.3, spacingCm: 20 },
      stirrupZones: [{ spacingCm: 10, fromM: 0.2, toM: 1 }],
    });
    expect(member('L1').layers).toEqual([
      { face: 'bottom', direction: 'x', diameterMm: 8, spacingCm: 20, offsetCm: 3 },
    ]);
    expect(member('P2').bars).toEqual([]);
    expect(toAccept).toContainEqual(expect.stringMatching(/^starters[^:]*: N\d+$/));
  });
});

describe('an analysis model', () => {
  test('has its sections, supports, hinges and loads', async () => {
    const { project, member, toAccept } = await read(analysedBay().ifc);
    expect(project.loadCases).toEqual([
      { name: 'Dead', action: 'permanent' },
      { name: 'Live', action: 'live' },
    ]);
    CORNERS.forEach(([xM, yM], n) =>
      expect(member(`P${n + 1}`)).toMatchObject({
        section: rectangle(30, 40),
        concrete: { fck: 35 },
        place: { xM, yM, springs: { rotationalKnmPerRad: 0 } },
      }),
    );
    expect(Math.abs(member('P1').place.rotationDeg) % 180).toBe(0);
    expect(member('V1').place).toEqual({ startM: [0, 0], endM: [5, 0], hingedEnd: true });
    expect(project.building.storeyLoads).toEqual([
      { storey: 'L1', loadCase: 'Live', fx: 4, fy: 0, atM: [5, 0] },
    ]);
    expect(baseLoad(project, 'Live')).toBeCloseTo(2 * 20 + 6 * 5 + 10, 2);
    expect(toAccept).toEqual([expect.stringMatching(/^wind/)]);
  });

  test('has loads that vary along a beam, and says which it cannot take', async () => {
    const { ifc, beams, load } = analysedBay();
    const values = [-2, -8].map((z) => ifc.add(`IFCSTRUCTURALLOADLINEARFORCE($,$,$,${z}.,$,$,$)`));
    load('CURVE', beams[2], `CONFIGURATION($,(${values}),((1000.),(3000.)))`);
    load('CURVE', beams[3], 'TEMPERATURE($,20.,$,$)');
    load('CURVE', beams[0], 'LINEARFORCE($,$,$,$,500.,$,$)');
    const { member, toAccept } = await read(ifc);
    expect(member('V3').loads).toEqual([
      { loadCase: 'Live', type: 'trapezoidal', value: 2, endValue: 8, fromM: 1, toM: 3 },
    ]);
    expect(toAccept).toEqual(
      expect.arrayContaining(['loads of type Temperature: V4', 'loads of type Moment: V1']),
    );
  });
});

test('a load case with a coefficient of zero keeps its loads, and says so', async () => {
  const file = String(analysedBay().ifc).replace('.LIVE_LOAD_Q.,$', '.LIVE_LOAD_Q.,0.');
  const { member, account } = await imported(file);
  expect(member('L1').loads).toEqual([{ loadCase: 'Live', type: 'uniform', value: 2 }]);
  expect(account).toContain('load groups with a coefficient of zero act whole: Live');
});

test('properties are accounted for, and what was left out is sketched', async () => {
  const { ifc, slab } = bay();
  ifc.property(slab, 'TQS_Geometria', 'Carga_distribuida', 'IFCREAL(0.3)');
  ifc.property(slab, 'TQS_Armaduras', 'Tem_Protensao', "IFCLABEL('Nao')");
  ifc.property(slab, 'TQS_Armaduras', 'Cobrimento', 'IFCREAL(2.5)');
  ifc.property(slab, 'Pset_ConcreteElementGeneral', 'ExposureClass', "IFCLABEL('CAA III')");
  ifc.element('SLAB', 'Deck', ifc.box([0, 4.2, 2.9], [5, 6, 3]), 'Steel');
  ifc.bar(16, [
    [0.1, 0.1, 0],
    [0.1, 0.1, 3.6],
  ]);
  const { toAccept, account, plan } = await imported(String(ifc));
  expect(toAccept).toEqual(
    expect.arrayContaining([
      'loads that members state as properties: L1',
      'the exposure class is the project’s II, though the file states III: ',
    ]),
  );
  expect(toAccept.join()).not.toContain('prestress');
  expect(account.join('\n')).toMatch(/laps of columns’ bars.*: P1\nstated covers.*: L1/);
  const [{ name, lineM }] = plan.model.sketches;
  expect(name).toBe('Deck');
  expect(new Set(lineM.filter((_, index) => index % 3 === 2))).toEqual(new Set([3]));
});
