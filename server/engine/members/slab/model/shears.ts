import { factorOf } from '../../../actions/combination.ts';
import type { Combination } from '../../../actions/fields.ts';
import { memoised, memoisedOn } from '../../../core/select.ts';
import type { CaseField } from '../../../plate/field.ts';
import type { Point } from '../../../section/geometry/plane.ts';
import { slabLoads } from '../loading.ts';
import type { AnalysedSlab } from './analysed.ts';
import { carrierOf } from './carried-load.ts';
import type { Approach, CellShape } from './cell-shapes.ts';
import { combiner, type Envelope, packedMoments } from './envelope.ts';

/** The largest ultimate shear at the centre of a cell, in kN/m. */
export interface CellShear {
  cell: number;
  at: Point;
  isRibbed: boolean;
  /** It stands for the section at a support or a solid zone. */
  isAtSection: boolean;
  shear: number;
  heading: Point;
  /** To average over. */
  widthM: number;
  combination: Combination;
}

/** Beside a singular corner a thin plate's shears mean nothing. Nor is any verified within d of a support's face. */
const isLeftOut = ({ support, averaging }: CellShape, depthM: number): boolean =>
  averaging.cornerM < averaging.widthM / 2 || (support !== undefined && support.mostM <= depthM);

/**
 * How far a cell's shear is carried on: to the section at d from a support's face, or to a solid zone's side, which is no
 * direct support. Beside a singular corner, cells further out stand in.
 */
function wayToSection(
  { support, solid, averaging: { cornerM, widthM } }: CellShape,
  depthM: number,
): [approach: Approach, pastM: number] | undefined {
  const pastM = (support?.gapM ?? Infinity) - depthM;
  if (solid && solid.gapM < pastM) return [solid, solid.gapM];
  const isStandIn = cornerM < widthM && pastM < widthM;
  return support && (isStandIn || support.leastM <= depthM) ? [support, pastM] : undefined;
}

interface Section extends CellShear {
  /** Each load between the section and the cell, with what a unit of it adds. */
  carried: [load: number, share: number][];
  inward: Point;
  factor: number;
}

/** Takes in one combination's shears, and the value of each load under it. */
function raise(section: Section, sums: Float64Array, values: number[], combination: Combination): void {
  const first = 4 * section.cell;
  let added = 0;
  for (const [load, share] of section.carried) added += values[load]! * share;
  let vx = sums[first]! + added * section.inward[0];
  let vy = sums[first + 1]! + added * section.inward[1];
  const tx = vx + sums[first + 2]!;
  const ty = vy + sums[first + 3]!;
  // What twisting takes off, a thin plate carries as forces along its free edges, which no cell shows.
  if (tx * tx + ty * ty >= vx * vx + vy * vy) {
    vx = tx;
    vy = ty;
  }
  const size = Math.sqrt(vx * vx + vy * vy);
  const shear = section.factor * size;
  if (shear <= section.shear) return;
  section.shear = shear;
  section.combination = combination;
  if (size > 0) section.heading = [vx / size, vy / size];
}

function sectionsAt(slab: AnalysedSlab, { combinations }: Envelope, depthM: number): (CellShear | null)[] {
  const { field } = slab;
  const loads = slabLoads(slab.context.member);
  const carriers = loads.map(carrierOf);
  const sections = slab.cellShapes().map((shape, cell): Section | null => {
    const { at, averaging, isRibbed, solid } = shape;
    if (isLeftOut(shape, depthM)) return null;
    const way = wayToSection(shape, depthM);
    const carried: Section['carried'] = [];
    for (let load = 0; way && load < loads.length; load++) {
      const share = carriers[load]!(way[0], slab.shearSquare(way[0]), way[1]);
      if (share !== 0) carried.push([load, share]);
    }
    // The force that crosses a zone's sides is read on a longer contour, further out.
    const gathering = solid ? 1 + solid.spread * (solid.gapM + slab.shearSquare(solid).centreM) : 1;
    const factor = gathering * Math.max(...field.cells[cell]!.map(slab.amplification));
    const combination = combinations[0]!;
    return {
      cell,
      at,
      isRibbed,
      isAtSection: way !== undefined,
      widthM: solid ? 0 : averaging.share * averaging.widthM,
      carried,
      inward: way?.[0].inward ?? [0, 0],
      factor,
      shear: -1,
      heading: [1, 0],
      combination,
    };
  });
  const shears = (each: CaseField): Float64Array => slab.shearRows().times(packedMoments(each));
  const shearsUnder = combiner(field.cases, combinations, shears, 4 * sections.length);
  combinations.forEach((combination, index) => {
    const sums = shearsUnder(index);
    const values = loads.map(({ loadCase, value }) => factorOf(combination, loadCase) * value);
    for (const section of sections) if (section) raise(section, sums, values, combination);
  });
  return sections;
}

/** A cell that holds the section at d from a support has the shear at that section (19.4.1). Nearer cells have none. */
export const cellShears = memoisedOn((slab: AnalysedSlab) =>
  memoised((envelope: Envelope) => memoised((depthM: number) => sectionsAt(slab, envelope, depthM))),
);
