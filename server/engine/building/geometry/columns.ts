import { leastBy } from '../../core/select.ts';
import { boundsOf, distance } from '../../section/geometry/plane.ts';
import { type ColumnInput, faultAt } from '../input.ts';
import { type Column, newJoint, type Survey } from './parts.ts';
import { boxesMeet, directionOf, distanceToCells, gapBetween, hullOf, pointOn } from './polygons.ts';
import type { Section } from './sections.ts';

/** On a joint of its own at each end. `floorBelowM` is undefined on the lowest storey. */
export function columnOf(input: ColumnInput, section: Section, levelM: number, floorBelowM?: number): Column {
  const { xM, yM, rotationDeg = 0, baseLevelM } = input.place;
  const axis = { origin: [xM, yM] as const, along: directionOf(rotationDeg) };
  const cells = section.cells.map((cell) => cell.map(([x, y]) => pointOn(axis, x, y)));
  const base = newJoint(axis.origin, baseLevelM ?? floorBelowM ?? 0);
  const top = newJoint(axis.origin, levelM);
  const column = { input, section, axis, cells, box: boundsOf(cells.flat()), base, top, bar: -1 };
  base.isFoundation = floorBelowM === undefined || base.levelM !== floorBelowM;
  base.above.push(column);
  top.below = column;
  return column;
}

/** The one that holds its centroid, or else the only one that it touches. A wall over two columns needs a beam. */
function columnUnder(column: Column, lower: readonly Column[]): Column | undefined {
  const { origin } = column.axis;
  const near = lower.filter(({ box }) => boxesMeet(box, column.box, 0));
  const inLine = near.find(({ axis }) => axis.origin[0] === origin[0] && axis.origin[1] === origin[1]);
  if (inLine) return inLine;
  const touching = near.filter(({ cells }) => gapBetween(column.cells, cells) === 0);
  const gapOf = ({ cells }: Column): number => distanceToCells(origin, [hullOf(cells.flat())]);
  const nearest = leastBy(touching, gapOf);
  return nearest && (touching.length === 1 || gapOf(nearest) === 0) ? nearest : undefined;
}

export const takeSameSpace = (a: Column, b: Column): boolean =>
  boxesMeet(a.box, b.box, 0) &&
  (distanceToCells(a.axis.origin, b.cells) === 0 ||
    distanceToCells(b.axis.origin, a.cells) === 0 ||
    distance(a.axis.origin, b.axis.origin) < 1e-3);

/** Stands each column on the one below. The rest keep their own base, on a foundation or for a beam to take. */
export function stackColumns(columns: readonly Column[], lower: readonly Column[], { faults }: Survey): void {
  columns.forEach((column, index) => {
    const twin = columns.find((each, other) => other < index && takeSameSpace(column, each));
    if (twin)
      faults.push(
        faultAt('building.fault.overlap', column.input, column.axis.origin, { other: twin.input.name }),
      );
    if (column.base.isFoundation) return;
    const { place, foundation } = column.input;
    const hasLevel = place.baseLevelM !== undefined || column.base.levelM === 0;
    const under = hasLevel ? lower.find((each) => takeSameSpace(column, each)) : columnUnder(column, lower);
    if (under) {
      column.base = under.top;
      under.top.above.push(column);
    } else column.base.isFoundation = foundation || hasLevel;
  });
}
