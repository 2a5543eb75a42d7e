import { expect, test } from 'vitest';
import { beam, column, read } from '../support/project.ts';

const units = { forceUnit: 'kN', momentUnit: 'kN.m', lengthUnit: 'm' };
const design = { ...units, unknownLoadCases: 'design' };
const ENDS = 'Pilar,Caso,N,Mx topo,My topo,Mx base,My base';
const namesAdded = (plan) => plan.newLoadCases.map(({ name, action }) => `${name} ${action}`);

test('single loads are not verified as the only combinations', () => {
  const loads = [ENDS, 'P7,Dead,500,0,0,10,0', 'P7,Live,200,0,0,5,0'];
  expect(read(loads, design).asks).toEqual(['unknownLoadCases']);
  expect(read([ENDS, 'P7,G,500,0,0,10,0', 'P7,Q,200,0,0,5,0'], design).asks).toEqual(['unknownLoadCases']);
  expect(read([...loads, 'P7,C1,980,0,0,21,0'], design).forces).toHaveLength(3);
});

test('a k on any force says that it is not factored, which service forces are not either', () => {
  const rows = (name) => [`V3,${name},0,0,20`, `V3,${name},2,20,0`, `V3,${name},4,0,-20`];
  const table = (headings) => [`Viga,Caso,x,${headings}`, ...rows('C1'), ...rows('ELS-QP')];
  expect(namesAdded(read(table('Mk,Vk'), design))).toEqual(['ELS-QP quasi-permanent']);
  expect(namesAdded(read(table('Md,Vd'), design))).toEqual(['C1 design', 'ELS-QP quasi-permanent']);
});

test.each([
  ['ENVMAX', 'ENVMIN'],
  ['Max ELU', 'Min ELU'],
  ['Envoltória máxima', 'Envoltória mínima'],
  ['ULS+', 'ULS-'],
  ['C1 (Max)', 'C1 (Min)'],
])('%s and %s are an envelope', (max, min) => {
  const table = [ENDS, `P7,${max},900,0,0,10,0`, `P7,${min},300,0,0,-80,0`];
  expect(read(table, design).asks).toEqual(['envelopeRows']);
  const { forces } = read(table, { ...design, envelopeRows: 'corners' });
  expect(forces.map(({ n, base }) => `${n} ${base.mx}`).sort()).toEqual([
    '300 -80',
    '300 10',
    '900 -80',
    '900 10',
  ]);
});

test('the combinations that Robot makes are combinations', () => {
  const table = ['Bar/Node/Case,FX,MY,MZ', 'P7/1/ULS/3,500,10,0', 'P7/2/ULS/3,500,-10,0'];
  expect(namesAdded(read(table, { ...design, compression: 'positive' }))).toEqual(['ULS/3 design']);
});

test('moments on the nodes are not taken for a diagram', () => {
  // Single curvature, from 60 to 40 kN·m in 4 m: the shear is 5 kN.
  const table = (top) => [`${ENDS},Vy`, `P7,G,500,${top},0,60,0,5`];
  expect(read(table(-40), units).asks).toEqual(['reverse']);
  expect(read(table(-40), { ...units, reverse: 'mxTop,myTop' }).forces[0].top.mx).toBe(40);
  expect(read(table(40), units).forces[0].top.mx).toBe(40);

  const stations = ['Pilar,Caso,x,N,Mx,My', 'P7,G,0,500,60,0', 'P7,G,4,-490,-40,0'];
  expect(read(stations, { ...units, varyingAxial: 'largest' }).problems).toEqual([
    expect.stringContaining('forces on the nodes'),
  ]);
});

test('end moments that are named by their direction are asked about', () => {
  // Mx changes by 40 kN·m in 4 m, and My by 8.
  const table = (shears) => [`${ENDS},Vx,Vy`, `P7,G,500,-20,-4,20,4,${shears}`];
  expect(read(table('10,2'), units).asks).toEqual(['axes']);
  expect(read(table('2,10'), units).forces[0].base).toEqual({ mx: 20, my: 4 });
  const bare = [ENDS, 'P7,G,500,-20,-4,20,4'];
  expect(read(bare, { ...units, axes: 'by-direction' }).forces[0].base).toEqual({ mx: 4, my: 20 });
});

test('a cantilever that would sag at its root is asked about', () => {
  const members = [beam('V3', { supports: ['fixed', 'free'] })];
  const table = (sign) => ['Viga,Caso,x,M,V', ...[0, 2, 4].map((x) => `V3,G,${x},${sign * 10 * (4 - x)},10`)];
  expect(read(table(1), { ...units, members }).asks).toEqual(['sagging']);
  expect(read(table(-1), { ...units, members }).forces[0].stations[0].mx).toBe(-40);
});

test('an envelope of beams with sagging negative is asked about', () => {
  const side = (bound, q) =>
    [0, 2, 4].map((x) => `V3,ELU,${bound},${x},${(q * x * (4 - x)) / 2},${q * (2 - x)}`);
  const table = (max, min) => ['Viga,Caso,Max/Min,x,M,V', ...side('Max', max), ...side('Min', min)];
  const answers = { ...units, envelopeRows: 'corners' };
  expect(read(table(-10, -30), answers).asks).toEqual(['sagging']);
  expect(read(table(30, 10), answers).forces[0].stations[1].mx).toBe(60);
});

test('axes are tried on rows that are read, however far down they are', () => {
  const table = [
    'Member,Case,Station,Fx,Fy,Fz,Mx,My,Mz',
    ...Array.from({ length: 5100 }, () => 'Other,G,0,0,0,0,0,0,0'),
    ...['V3,G,0,0,20,0,0,0,0', 'V3,G,2,0,0,0,0,0,-20', 'V3,G,4,0,-20,0,0,0,0'],
  ];
  const { forces } = read(table, { ...units, unknownMembers: 'skip' });
  expect(forces[0].stations[1]).toEqual({ atM: 2, mx: 20, v: 0 });
});

test('a column that looks like a force and is not read stops the import, and any other is only named', () => {
  const asks = (heading: string) => read([`${ENDS},${heading}`, 'P7,G,500,0,0,10,0,7'], units).asks;
  for (const heading of ['Bimomento', 'Esforço 5', 'Mxx', 'Outro (kN.m)'])
    expect(asks(heading), heading).toEqual(['unreadColumns']);
  for (const heading of ['Taxa', 'fck', 'nx', 'Nível']) expect(asks(heading), heading).toEqual([]);
});

test('an office sheet may differ in its combinations, but not lack a load or what all the others have', () => {
  const members = ['P1', 'P2', 'P3'].map((name) => column(name));
  const asks = (...rows: string[]) =>
    read([ENDS, ...rows.map((row) => `${row},500,0,0,10,0`)], { ...design, members }).asks;
  expect(asks('P1,C1', 'P2,C2', 'P3,C3')).toEqual([]);
  expect(asks('P1,C1', 'P1,C2', 'P2,C1', 'P2,C2', 'P3,C1')).toEqual(['missingLoadCases']);
  expect(asks('P1,G', 'P1,Vento 90°', 'P2,G')).toEqual(['missingLoadCases']);
});
