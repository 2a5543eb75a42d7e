import { memoisedOn, worstOf } from '../../../core/select.ts';
import type { Text } from '../../../core/text.ts';
import type { ColumnHead } from '../../../plate/field.ts';
import type { BarLayer } from '../../../plate/fields.ts';
import { covers, minus, plus, pointsAlong, squareAround } from '../../../plate/geometry.ts';
import type { Connection, HeadForces } from '../../../plate/punching/connection.ts';
import { surveyed, type Surroundings } from '../../../plate/punching/contours.ts';
import {
  boundsOf,
  distanceToEdge,
  encloses,
  type Point,
  type Ring,
} from '../../../section/geometry/plane.ts';
import { isRibbedAt } from '../analysis/rigidity.ts';
import { POINT_SIZE_CM, regionOf } from '../loading.ts';
import { text } from '../texts.ts';
import { placeAt } from './analysed.ts';
import { lays } from './envelope.ts';
import type { SlabModel } from './model.ts';
import { broughtInside } from './sites.ts';

/** Within this many thicknesses of a face, the end of the slab makes it an edge. */
export const EDGE_THICKNESSES = 4;

/** The bars over a footprint and 3d to each side (19.5.3.2). */
function layersOver({ slab, reinforcement }: SlabModel, footprint: Ring): BarLayer[] {
  const { left, right, bottom, top } = boundsOf(footprint);
  const [x, y] = [(left + right) / 2, (bottom + top) / 2];
  const depth = slab.thicknessCm - Math.min(slab.thicknessCm, ...slab.layers.map(({ offsetCm }) => offsetCm));
  const margin = (3 * depth) / 100;
  return lays.flatMap((lay) => {
    const ends: [Point, Point] =
      lay.direction === 'x'
        ? [
            [x, bottom - margin],
            [x, top + margin],
          ]
        : [
            [left - margin, y],
            [right + margin, y],
          ];
    const points = pointsAlong(ends, 0.05);
    const onSlab = points.filter((point) => covers(regionOf(slab), point));
    const inside = (onSlab.length > 0 ? onSlab : points).map((point) => broughtInside(slab.outlineM, point));
    return reinforcement.anchoredOver(inside, lay);
  });
}

function connectionOf(
  model: SlabModel,
  layout: Surroundings,
  footprint: Ring,
  forces: HeadForces[],
  place: Text,
): Connection {
  const { edition, loadCases, combinations } = model.context;
  const { slab } = model;
  const layers = layersOver(model, footprint);
  return {
    layouts: [layout],
    materials: slab,
    edition,
    thicknessCm: slab.thicknessCm,
    layers,
    forces,
    loadCases,
    combinations,
    place,
  };
}

export interface SlabConnection {
  connection: Connection;
  footprint: Ring;
  /** The slab is not solid as far as contour C′. */
  isRibbed: boolean;
  /** The slab ends on two opposite sides, so no contour closes. It is read as at one edge, and shear is verified too. */
  isOnStrip?: boolean;
}

function isRibbedAround({ slab }: SlabModel, footprint: Ring, reachCm: number): boolean {
  return footprint
    .flatMap((corner) =>
      [
        [1, 0],
        [0, 1],
        [-1, 0],
        [0, -1],
      ].map(([x, y]) => plus(corner, [x!, y!], reachCm / 100)),
    )
    .some((point) => covers(regionOf(slab), point) && isRibbedAt(slab, point));
}

export const columnConnections = memoisedOn(
  (model: SlabModel): (SlabConnection & { column: ColumnHead })[] => {
    const { slab } = model;
    const { columns, cases } = model.field;
    return columns
      .filter(({ punching }) => punching)
      .map((column, index) => {
        const forces = cases.map(({ loadCase, heads }) => ({ loadCase, ...heads![index]! }));
        const { name, footprint, punching } = column;
        const { reinforcement, collapseBars } = slab.columnHeads?.find((head) => head.column === name) ?? {};
        const place = text('slab.place.column', { name });
        const connection: Connection = {
          ...connectionOf(model, punching!.surroundings, footprint, forces, place),
          reinforcement,
          collapseBars,
          bracesBuilding: slab.bracesBuilding ?? (model.field.isOnlyBracing && 'likely'),
        };
        return {
          column,
          connection,
          footprint,
          isRibbed: isRibbedAround(model, footprint, 2 * slab.thicknessCm),
        };
      });
  },
);

/** Loads at one point act together, on the smallest of their squares. */
export function loadConnections(model: SlabModel): SlabConnection[] {
  const { slab, field } = model;
  const points = slab.loads.filter((load) => load.type === 'point');
  const isSlab = (point: Point): boolean => {
    const border = worstOf(field.borders, ({ line }) => -distanceToEdge(point, line))!;
    return encloses(slab.outlineM, point) || border.support !== 'free' || border.isContinuous;
  };
  return [...new Set(points.map(({ atM }) => atM.join()))].map((key) => {
    const loads = points.filter(({ atM }) => atM.join() === key);
    const at = loads[0]!.atM;
    const sizeCm = Math.min(...loads.map((load) => load.sizeCm ?? POINT_SIZE_CM));
    const openings = (slab.openingsM ?? []).map((ring) =>
      ring.map((point) => plus([0, 0], minus(point, at), 100)),
    );
    const layout = surveyed(
      { outline: squareAround([0, 0], sizeCm), radius: 0, openings },
      (point) => isSlab(plus(at, point, 1 / 100)),
      EDGE_THICKNESSES * slab.thicknessCm,
    );
    const footprint = squareAround(at, sizeCm / 100);
    const forces = loads.map(({ loadCase, value }) => ({ loadCase, n: -value, mx: 0, my: 0 }));
    const freeSides = layout.freeSides.filter(
      (side, i, all) => all.findIndex((each) => each[1] === side[1]) === i,
    );
    const place = placeAt(at, text('slab.place.load'));
    return {
      connection: connectionOf(model, { ...layout, freeSides }, footprint, forces, place),
      footprint,
      isRibbed: isRibbedAround(model, footprint, 2 * slab.thicknessCm),
      isOnStrip: freeSides.length < layout.freeSides.length,
    };
  });
}
