import { globalIdOf } from '../../../server/exchange/exports/ifc/step.ts';

export const guid = (name: string) => globalIdOf(name);

const real = (value: number) => (Number.isInteger(value) ? `${value}.` : value.toFixed(7));

/** Writes a small IFC file. Sizes are given in m, and written in mm. */
export class Ifc {
  private lines: string[] = [];
  readonly origin: string;
  private context: string;

  constructor(
    private schema = 'IFC4',
    storeys: Record<string, number> = { Base: 0, L1: 3 },
  ) {
    this.origin = this.axes([0, 0, 0]);
    this.context = this.add(`IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,${this.origin},$)`);
    const units = ['LENGTHUNIT.,.MILLI.,.METRE', 'FORCEUNIT.,$,.NEWTON'].map((unit) =>
      this.add(`IFCSIUNIT(*,.${unit}.)`),
    );
    this.root(
      'IFCPROJECT',
      'Project',
      `$,$,$,(${this.context}),${this.add(`IFCUNITASSIGNMENT((${units}))`)}`,
    );
    for (const [name, level] of Object.entries(storeys))
      this.root('IFCBUILDINGSTOREY', name, `$,$,$,$,.ELEMENT.,${this.mm(level)}`);
  }

  add = (line: string) => `#${this.lines.push(line)}`;
  mm = (...values: number[]) => values.map((value) => real(Math.round(value * 1e7) / 1e4)).join();
  point = (at: number[]) => this.add(`IFCCARTESIANPOINT((${this.mm(...at)}))`);
  direction = (to: number[]) => this.add(`IFCDIRECTION((${to.map(real)}))`);
  axes = (at: number[], z = [0, 0, 1], x = [1, 0, 0]) =>
    this.add(`IFCAXIS2PLACEMENT3D(${this.point(at)},${this.direction(z)},${this.direction(x)})`);
  flat = () => this.add(`IFCAXIS2PLACEMENT2D(${this.point([0, 0])},$)`);
  root = (type: string, name: string, rest: string) =>
    this.add(`${type}('${guid(name)}',$,'${name}',$,${rest})`);
  relate = (type: string, rest: string) => this.root(`IFCREL${type}`, `relation ${this.lines.length}`, rest);
  rectangle = (x: number, y: number) =>
    this.add(`IFCRECTANGLEPROFILEDEF(.AREA.,$,${this.flat()},${this.mm(x, y)})`);
  polyline = (points: number[][]) => this.add(`IFCPOLYLINE((${points.map(this.point)}))`);
  polygon = (ring: number[][]) =>
    this.add(`IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,${this.polyline([...ring, ring[0]])})`);
  extrusion = (profile: string, axes: string, depth: number) =>
    this.add(`IFCEXTRUDEDAREASOLID(${profile},${axes},${this.direction([0, 0, 1])},${this.mm(depth)})`);
  box = ([x, y, z]: number[], [right, back, top]: number[]) =>
    this.extrusion(
      this.rectangle(right - x, back - y),
      this.axes([(x + right) / 2, (y + back) / 2, z]),
      top - z,
    );
  shape = (items: string, kind = 'SweptSolid') =>
    this.add(`IFCSHAPEREPRESENTATION(${this.context},'Body','${kind}',(${items}))`);
  material = (name: string) => this.add(`IFCMATERIAL('${name}'${this.schema === 'IFC4' ? ',$,$' : ''})`);

  brep(low: number[], high: number[]) {
    const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((n) =>
      this.point([0, 1, 2].map((axis) => ((n >> axis) & 1 ? high : low)[axis])),
    );
    const faces = ['0231', '4576', '0154', '2673', '0462', '1375'].map((face) => {
      const loop = this.add(`IFCPOLYLOOP((${[...face].map((n) => corners[Number(n)])}))`);
      return this.add(`IFCFACE((${this.add(`IFCFACEOUTERBOUND(${loop},.T.)`)}))`);
    });
    return this.add(`IFCFACETEDBREP(${this.add(`IFCCLOSEDSHELL((${faces}))`)})`);
  }

  product(type: string, name: string, shape: string, rest: string) {
    const placement = this.add(`IFCLOCALPLACEMENT($,${this.origin})`);
    return this.root(
      type,
      name,
      `$,${placement},${shape && this.add(`IFCPRODUCTDEFINITIONSHAPE($,$,(${shape}))`)}${shape ? '' : '$'},${rest}`,
    );
  }

  element(type: string, name: string, items: string, material = 'Concreto C30', kind?: string) {
    const rest = this.schema === 'IFC4' || type === 'SLAB' ? '$,$' : '$';
    const element = this.product(`IFC${type}`, name, this.shape(items, kind), rest);
    if (material) this.relate('ASSOCIATESMATERIAL', `(${element}),${this.material(material)}`);
    return element;
  }

  property(element: string, set: string, name: string, value: string) {
    const property = this.add(`IFCPROPERTYSINGLEVALUE('${name}',$,${value},$)`);
    this.relate('DEFINESBYPROPERTIES', `(${element}),${this.root('IFCPROPERTYSET', set, `(${property})`)}`);
  }

  bar(diameterMm: number, points: number[][], grade = 'CA-50') {
    const disk = this.add(`IFCSWEPTDISKSOLID(${this.polyline(points)},${real(diameterMm / 2)},$,$,$)`);
    const rest = `$,'${grade}',${real(diameterMm)},$,$,$,$`;
    return this.product(
      'IFCREINFORCINGBAR',
      `N${this.lines.length}`,
      this.shape(disk, 'AdvancedSweptSolid'),
      rest,
    );
  }

  vertex = (at: number[]) => this.add(`IFCVERTEXPOINT(${this.point(at)})`);
  topology = (kind: string, item: string) =>
    this.add(`IFCTOPOLOGYREPRESENTATION(${this.context},'Reference','${kind}',(${item}))`);

  toString() {
    const header = `FILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('${this.schema}'));`;
    const data = this.lines.map((line, index) => `#${index + 1}=${line};`).join('\n');
    return `ISO-10303-21;\nHEADER;\n${header}\nENDSEC;\nDATA;\n${data}\nENDSEC;\nEND-ISO-10303-21;\n`;
  }
}

export const CORNERS = [
  [0, 0],
  [5, 0],
  [0, 4],
  [5, 4],
];

/** One bay of 5 × 4 m: 30 × 30 columns, 20 × 50 beams between their faces, and a slab between the beams'. */
export function bay(schema?: string) {
  const ifc = new Ifc(schema);
  CORNERS.forEach(([x, y], n) =>
    ifc.element('COLUMN', `P${n + 1}`, ifc.box([x - 0.15, y - 0.15, 0], [x + 0.15, y + 0.15, 3])),
  );
  [0, 4].forEach((y, n) =>
    ifc.element('BEAM', `V${n + 1}`, ifc.box([0.15, y - 0.1, 2.5], [4.85, y + 0.1, 3])),
  );
  [0, 5].forEach((x, n) =>
    ifc.element('BEAM', `V${n + 3}`, ifc.brep([x - 0.1, 0.15, 2.5], [x + 0.1, 3.85, 3]), undefined, 'Brep'),
  );
  const slab = ifc.element('SLAB', 'L1', ifc.box([0.1, 0.1, 2.88], [4.9, 3.9, 3]));
  return { ifc, slab };
}

/** The same bay as an analysis model in N and mm, on pins, with a case for its self-weight and a live one. */
export function analysedBay() {
  const ifc = new Ifc();
  const [yes, no] = ['IFCBOOLEAN(.T.)', 'IFCBOOLEAN(.F.)'];
  const pin = ifc.add(`IFCBOUNDARYNODECONDITION($,${[yes, yes, yes, no, no, no]})`);
  const concrete = ifc.material('M1');
  const strength = ifc.add(`IFCPROPERTYSINGLEVALUE('CompressiveStrength',$,IFCPRESSUREMEASURE(35000000.),$)`);
  ifc.add(`IFCMATERIALPROPERTIES('Pset_MaterialConcrete',$,(${strength}),${concrete})`);
  const node = (at: number[], condition = '$') =>
    ifc.product(
      'IFCSTRUCTURALPOINTCONNECTION',
      `node ${at}`,
      ifc.topology('Vertex', ifc.vertex(at)),
      `${condition},$`,
    );
  const connect = (member: string, to: string, condition = '$') =>
    ifc.relate('CONNECTSSTRUCTURALMEMBER', `${member},${to},${condition},$,$,$`);
  const curve = (name: string, from: number[], to: number[], axis: number[], profile: string) => {
    const edge = ifc.topology('Edge', ifc.add(`IFCEDGE(${ifc.vertex(from)},${ifc.vertex(to)})`));
    const member = ifc.product(
      'IFCSTRUCTURALCURVEMEMBER',
      name,
      edge,
      `.RIGID_JOINED_MEMBER.,${ifc.direction(axis)}`,
    );
    const set = ifc.add(
      `IFCMATERIALPROFILESET($,$,(${ifc.add(`IFCMATERIALPROFILE($,$,${concrete},${profile},$,$)`)}),$)`,
    );
    ifc.relate('ASSOCIATESMATERIAL', `(${member}),${set}`);
    return member;
  };
  CORNERS.forEach((at, n) =>
    connect(
      curve(`P${n + 1}`, [...at, 0], [...at, 3], [0, 1, 0], ifc.rectangle(0.3, 0.4)),
      node([...at, 0], pin),
    ),
  );
  const beam = (name: string, from: number[], to: number[]) =>
    curve(name, [...from, 3], [...to, 3], [0, 0, 1], ifc.rectangle(0.2, 0.5));
  const beams = [
    [0, 1],
    [2, 3],
    [0, 2],
    [1, 3],
  ].map(([from, to], n) => beam(`V${n + 1}`, CORNERS[from], CORNERS[to]));
  const head = node([5, 0, 3]);
  connect(beams[0], head, pin);
  const loop = ifc.add(`IFCPOLYLOOP((${[0, 1, 3, 2].map((n) => ifc.point([...CORNERS[n], 3]))}))`);
  const face = ifc.add(
    `IFCFACESURFACE((${ifc.add(`IFCFACEBOUND(${loop},.T.)`)}),${ifc.add(`IFCPLANE(${ifc.origin})`)},.T.)`,
  );
  const slab = ifc.product('IFCSTRUCTURALSURFACEMEMBER', 'L1', ifc.topology('Face', face), '.SHELL.,120.');
  ifc.relate('ASSOCIATESMATERIAL', `(${slab}),${concrete}`);
  ifc.root('IFCSTRUCTURALLOADCASE', 'Dead', '$,.LOAD_CASE.,.PERMANENT_G.,.DEAD_LOAD_G.,$,$,(0.,0.,-1.)');
  const live = ifc.root('IFCSTRUCTURALLOADCASE', 'Live', '$,.LOAD_CASE.,.VARIABLE_Q.,.LIVE_LOAD_Q.,$,$,$');
  const load = (type: string, on: string, value: string, axes = 'GLOBAL') => {
    const rest = `${ifc.add(`IFCSTRUCTURALLOAD${value}`)},.${axes}_COORDS.,$${type === 'POINT' ? '' : ',$,.CONST.'}`;
    const action = ifc.product(`IFCSTRUCTURAL${type}ACTION`, value.slice(0, 20), '', rest);
    ifc.relate('CONNECTSSTRUCTURALACTIVITY', `${on},${action}`);
    ifc.relate('ASSIGNSTOGROUP', `(${action}),$,${live}`);
  };
  load('SURFACE', slab, 'PLANARFORCE($,$,$,-0.002)');
  load('CURVE', beams[1], 'LINEARFORCE($,$,$,-6.,$,$,$)', 'LOCAL');
  load('POINT', head, 'SINGLEFORCE($,4000.,$,-10000.,$,$,$)');
  return { ifc, beams, beam, load };
}
