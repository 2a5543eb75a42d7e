import { factorOf } from '../../../actions/combination.ts';
import type { Combination } from '../../../actions/fields.ts';
import { memoised, memoisedOn } from '../../../core/select.ts';
import type { CaseField } from '../../../plate/field.ts';
import { encloses, type Point } from '../../../section/geometry/plane.ts';
import { slabLoads } from '../loading.ts';
import type { AnalysedSlab } from './analysed.ts';
import type { CellShape } from './cell-shapes.ts';
import { combiner, type Envelope, packedMoments } from './envelope.ts';

/** The largest ultimate shear at the centre of a cell, in kN/m. */
export interface CellShear {
  cell: number;
  at: Point;
  shear: number;
  heading: Point;
  /** To average over. */
  widthM: number;
  combination: Combination;
}

/**
 * How far a cell's shear is carried on, to reach the section at d from a support's face. Null for a cell that is all
 * nearer than that. Beside a singular corner a thin plate's shears mean nothing, so cells further out stand in.
 */
function wayToSection({ gapsM, averaging: { cornerM, widthM } }: CellShape, depthM: number): number | null {
  if (cornerM < widthM / 2 || gapsM.most <= depthM) return null;
  const centre = gapsM.centre - depthM;
  const isStandIn = cornerM < widthM && centre < widthM;
  return isStandIn || gapsM.least <= depthM ? centre : 0;
}

interface Section extends CellShear {
  past: number;
  /** Which of the area loads lie on it. */
  loads: number[];
  factor: number;
}

/** Takes in one combination's shears, and the pressure of each area load under it. */
function raise(section: Section, sums: Float64Array, pressures: number[], combination: Combination): void {
  const first = 4 * section.cell;
  let vx = sums[first]!;
  let vy = sums[first + 1]!;
  const tx = vx + sums[first + 2]!;
  const ty = vy + sums[first + 3]!;
  // What twisting takes off, a thin plate carries as forces along its free edges, which no cell shows.
  if (tx * tx + ty * ty >= vx * vx + vy * vy) {
    vx = tx;
    vy = ty;
  }
  const size = Math.sqrt(vx * vx + vy * vy);
  let pressure = 0;
  for (const load of section.loads) pressure += pressures[load]!;
  const shear = section.factor * Math.max(0, size + Math.abs(pressure) * section.past);
  if (shear <= section.shear) return;
  section.shear = shear;
  section.combination = combination;
  if (size > 0) section.heading = [vx / size, vy / size];
}

function sectionsAt(slab: AnalysedSlab, { combinations }: Envelope, depthM: number): (CellShear | null)[] {
  const { field } = slab;
  const areaLoads = slabLoads(slab.context.member).filter((load) => load.type === 'area');
  const sections = slab.cellShapes().map((shape, cell): Section | null => {
    const { at, averaging } = shape;
    const past = wayToSection(shape, depthM);
    if (past === null) return null;
    const loads: number[] = [];
    areaLoads.forEach(({ ring }, index) => {
      if (past !== 0 && (!ring || encloses(ring, at))) loads.push(index);
    });
    const factor = Math.max(...field.cells[cell]!.map(slab.amplification));
    const combination = combinations[0]!;
    return {
      cell,
      at,
      widthM: averaging.share * averaging.widthM,
      past,
      loads,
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
    const pressures = areaLoads.map(({ loadCase, value }) => factorOf(combination, loadCase) * value);
    for (const section of sections) if (section) raise(section, sums, pressures, combination);
  });
  return sections;
}

/** A cell that holds the section at d from a support has the shear at that section (19.4.1). Nearer cells have none. */
export const cellShears = memoisedOn((slab: AnalysedSlab) =>
  memoised((envelope: Envelope) => memoised((depthM: number) => sectionsAt(slab, envelope, depthM))),
);
