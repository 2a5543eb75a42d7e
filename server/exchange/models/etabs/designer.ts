import { grouped, type Ring } from '../../../engine/geometry.ts';
import type { ModelColumn } from '../model.ts';
import { columnFromRing, type Pair, plus, turned } from '../plan-geometry.ts';
import { regionsOf } from '../region.ts';
import type { Entry } from './records.ts';

/** Of one section. They bound the work of joining its shapes. */
const MOST_LINES = 500;

function ringOf(lines: readonly Entry[], metres: number): Ring | undefined {
  const head = lines.find((line) => line.has('SHAPETYPE'));
  const size = (line: Entry | undefined, key: string): number => (line?.number(key) ?? 0) * metres;
  if (head?.choice('SHAPETYPE') === 'POLYGON')
    return lines.filter((line) => line.has('POLYCORNER')).map((line) => [size(line, 'X'), size(line, 'Y')]);
  if (!/^(CONC\w* )?RECTANG/.test(head?.choice('SHAPETYPE') ?? '')) return undefined;
  const [x, y] = [size(head, 'B') / 2, size(head, 'D') / 2];
  const corners: Pair[] = [
    [-x, -y],
    [x, -y],
    [x, y],
    [-x, y],
  ];
  const centre: Pair = [size(head, 'XC'), size(head, 'YC')];
  return corners.map((corner) => plus(centre, turned(corner, head?.number('ROTATION') ?? 0)));
}

/** The rectangles and polygons of a section of the Section Designer as one, with y along axis 2. */
export function designedSection(
  lines: readonly Entry[],
  metres: number,
  isConcrete: (material: string) => boolean,
): ModelColumn['section'] | undefined {
  if (lines.length > MOST_LINES) return undefined;
  const ofShapes = grouped(
    lines.filter((line) => line.has('SHAPE')),
    (line) => line.text('SHAPE'),
  );
  const solids = [...ofShapes.values()].filter(
    (shape) => !shape.some((line) => /REBAR|REINF/.test(line.choice('SHAPETYPE'))),
  );
  const materials = solids.flat().flatMap((line) => line.text('MATERIAL') ?? []);
  const rings = solids.flatMap((shape) => [ringOf(shape, metres) ?? []].filter(({ length }) => length > 2));
  if (rings.length < solids.length || !materials.every(isConcrete)) return undefined;
  const [region, other] = regionsOf(rings) ?? [];
  // Its angle runs from the drawing's x to axis 2.
  const angle = lines.find((line) => !line.has('SHAPE'))?.number('ANGLE') ?? 90;
  return region && !other ? columnFromRing(region.outline, angle - 90, region.holes).section : undefined;
}
