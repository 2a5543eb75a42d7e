// What halving every cell does to the design moments of seeded slabs and floors. It measures no time.
import fc from 'fast-check';
import {
  beamFloors,
  changeInFloor,
  changeInLoneSlab,
  crowdedFloors,
  flatFloors,
  largeFloors,
  loadedSlabs,
  loneSlabs,
  pointLoadedFloors,
  ribbedFloors,
  ribbedSlabs,
  ringFloors,
  waffleFloors,
} from '../support/mesh-size.ts';
import { percentile } from './measure.ts';

const SEED = Number(process.env.SEED ?? 2026);
const [full, plain] = ['full', 'plain'].map((model) => (members) => changeInFloor(members, model));

function rowOf(name: string, shapes, numRuns: number, changeIn) {
  const percents = fc
    .sample(shapes, { numRuns, seed: SEED, unbiased: true })
    .map((shape) => 100 * changeIn(shape));
  const [median, most] = [50, 100].map((percent) => Number(percentile(percents, percent).toFixed(1)));
  return {
    case: name,
    count: numRuns,
    'median, %': median,
    'most, %': most,
    'from 3%': percents.filter((each) => !(each < 3)).length,
  };
}

console.table([
  rowOf('Lone slabs', loneSlabs, 60, changeInLoneSlab),
  rowOf('The same with an opening, a wall or a point load', loadedSlabs, 20, changeInLoneSlab),
  rowOf('The same, ribbed', ribbedSlabs, 15, changeInLoneSlab),
  rowOf('Floors on beams, full model', beamFloors, 60, full),
  rowOf('Floors on beams, plain model', beamFloors, 30, plain),
  rowOf('Floors on beams with a point load', pointLoadedFloors, 15, full),
  rowOf('Ls, trapezoids and chamfers on beams, full model', ringFloors, 20, full),
  rowOf('The same, plain model', ringFloors, 20, plain),
  rowOf('Flat slabs', flatFloors, 15, full),
  rowOf('Flat slabs on 25 columns out of line', crowdedFloors, 2, full),
  rowOf('Ribbed floors on beams', ribbedFloors, 15, full),
  rowOf('Ribbed floors with solid zones, on columns', waffleFloors, 8, full),
  rowOf('Floors of over 1,200 m²', largeFloors, 2, full),
]);
