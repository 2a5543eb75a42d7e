import type { Point, Ring } from '../../../engine/geometry.ts';
import { bearingDeg, cornersOf, type Pair, plus, turned } from '../plan-geometry.ts';
import type { Entity, IfcFile } from './file.ts';
import { rectangle, type Region } from './regions.ts';
import type { Units } from './units.ts';
import { inPlan, transformed, unit, type Vector } from './space.ts';

const CIRCLE_SIDES = 24;
const UNKNOWN: Vector = [NaN, NaN, NaN];

/** A structural item's vertex, edge or face, in the building's axes. */
export interface Topology {
  /** One point, the two ends of an edge, or a face's corners; then the face's holes. None if it cannot be read. */
  loops: Vector[][];
  /** Of a face. */
  normal?: Vector;
}

const vertexOf = (vertex: Entity | undefined): Vector => vertex?.ref('VertexGeometry')?.vector ?? UNKNOWN;

function endsOf(given: Entity): Vector[] {
  const edge = given.ref('EdgeElement') ?? given;
  const curve = edge.ref('EdgeGeometry');
  if (curve && curve.type !== 'IfcLine' && curve.refs('Points').length !== 2) return [UNKNOWN];
  const ends = [vertexOf(edge.ref('EdgeStart')), vertexOf(edge.ref('EdgeEnd'))];
  return given.value('Orientation') === false ? ends.reverse() : ends;
}

function loopOf(bound: Entity): Vector[] {
  const loop = bound.ref('Bound');
  const corners = loop?.refs('Polygon').map(({ vector }) => vector) ?? [];
  return [...corners, ...(loop?.refs('EdgeList').map((edge) => endsOf(edge)[0]!) ?? [])];
}

export function topologyOf(product: Entity, { file, units }: { file: IfcFile; units: Units }): Topology {
  const shapes = product.ref('Representation')?.refs('Representations') ?? [];
  const items = shapes
    .filter(({ type }) => type === 'IfcTopologyRepresentation')
    .flatMap((shape) => shape.refs('Items'));
  const [item] = items;
  if (!item || items.length > 1) return { loops: [] };
  const own =
    item.type === 'IfcVertexPoint'
      ? [[vertexOf(item)]]
      : /Edge/.test(item.type)
        ? [endsOf(item)]
        : item.refs('Bounds').map(loopOf);
  const locate = file.locator(product, units.m);
  const loops = own.map((loop) => loop.map(locate));
  if (!loops.flat(2).every((each) => Math.abs(each) < 1e5)) return { loops: [] };
  const axis = item.ref('FaceSurface')?.ref('Position')?.ref('Axis')?.vector ?? [0, 0, 1];
  const sense = item.value('SameSense') === false ? -1 : 1;
  return { loops, normal: directionIn(product, axis.map((each) => sense * each) as Vector, file) };
}

export const directionIn = (product: Entity, direction: Vector, file: IfcFile): Vector =>
  unit(transformed(file.placementOf(product), direction, 0));

const circle = (radius: number): Ring =>
  Array.from({ length: CIRCLE_SIDES }, (_, index) => turned([radius, 0], (360 * index) / CIRCLE_SIDES));

function curveOf(curve: Entity): Ring {
  if (curve.type === 'IfcPolyline') return curve.refs('Points').map(({ vector }) => inPlan(vector));
  const values = curve.value('Segments') ? [] : (curve.ref('Points')?.numbers('CoordList') ?? []);
  return values.flatMap((x, index): Pair[] => (index % 2 === 0 ? [[x, values[index + 1]!]] : []));
}

function ringsOf(profile: Entity): Ring[] {
  const size = (name: string): number => profile.number(name) ?? NaN;
  const through = (xs: number[], ys: number[]): Ring[] => [xs.map((x, index) => [x, ys[index]!])];
  const box = (inset: number): Ring =>
    rectangle(
      inset - size('XDim') / 2,
      inset - size('YDim') / 2,
      size('XDim') / 2 - inset,
      size('YDim') / 2 - inset,
    ).outline;
  const top = size('Depth') / 2;
  switch (profile.type) {
    case 'IfcRectangleProfileDef':
      return [box(0)];
    case 'IfcRectangleHollowProfileDef':
      return [box(0), box(size('WallThickness'))];
    case 'IfcCircleProfileDef':
      return [circle(size('Radius'))];
    case 'IfcCircleHollowProfileDef':
      return [circle(size('Radius')), circle(size('Radius') - size('WallThickness'))];
    case 'IfcTShapeProfileDef': {
      const [web, flange, soffit] = [
        size('WebThickness') / 2,
        size('FlangeWidth') / 2,
        top - size('FlangeThickness'),
      ];
      return through(
        [-web, web, web, flange, flange, -flange, -flange, -web],
        [-top, -top, soffit, soffit, top, top, soffit, soffit],
      );
    }
    case 'IfcLShapeProfileDef': {
      const [side, leg] = [(profile.number('Width') ?? 2 * top) / 2, size('Thickness')];
      return through(
        [-side, side, side, leg - side, leg - side, -side],
        [-top, -top, leg - top, leg - top, top, top],
      );
    }
    default:
      return profile.refs('OuterCurve', 'InnerCurves').map(curveOf);
  }
}

/** With its x and y turned into other axes by `onto`. */
export function profileOf(
  profile: Entity,
  metres: number,
  onto: (point: Point) => Point,
): Region | undefined {
  const position = profile.ref('Position');
  const degrees = bearingDeg([0, 0], inPlan(position?.ref('RefDirection')?.vector ?? [1, 0, 0]));
  const [outline, ...holes] = ringsOf(profile).map((ring) =>
    cornersOf(ring.map((point) => onto(plus([0, 0], turned(point, degrees), metres)))),
  );
  return outline && [outline, ...holes].every(({ length }) => length > 2) ? { outline, holes } : undefined;
}
