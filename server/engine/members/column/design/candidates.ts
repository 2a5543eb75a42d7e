import { inputLimits } from '../../../core/fields.ts';
import { once } from '../../../core/select.ts';
import { LARGEST_LAPPED_MM } from '../../../code/laps.ts';
import { barAreaCm2, barMassKgPerM } from '../../../code/materials/steel.ts';
import type { Bar } from '../../../section/fields.ts';
import { thickestBar } from '../rules/detailing/bar-size.ts';
import { leastClearSpacing, widestSpacing } from '../rules/detailing/bar-spacing.ts';
import { requiredCover } from '../rules/detailing/cover.ts';
import { CORNER_TURN, verticesOf } from '../rules/detailing/sides.ts';
import { leastSteel, maximumSteel } from '../rules/detailing/steel-ratio.ts';
import { leastTieDiameter, widestTieSpacing } from '../rules/detailing/ties.ts';
import type { ColumnModel } from '../model.ts';
import {
  barsAt,
  circlePatterns,
  cornerBars,
  curvePatterns,
  type Pattern,
  polygonPatterns,
  rectanglePatterns,
  type SpacingRange,
} from './arrangements.ts';
import { STAGGERED_PERCENT } from './ties.ts';

const BAR_DIAMETERS_MM = [10, 12.5, 16, 20, 25, 32, 40];
const TIE_DIAMETERS_MM = [5, 6.3, 8, 10, 12.5, 16];
export const TIE_SIZES = TIE_DIAMETERS_MM.length;

export interface Candidate {
  count: number;
  diameterMm: number;
  areaCm2: number;
  barsKg: number;
  stirrups: { diameterMm: number; spacingCm: number };
  bars: () => Bar[];
}

function patternsFor(
  { member: { section }, column: { geometry } }: ColumnModel,
  depthCm: number,
  spacing: SpacingRange,
): Pattern[] {
  if (2 * depthCm >= geometry.leastDimensionCm) return [];
  if (section.shape === 'circle')
    return circlePatterns(section.diameterCm / 2, section.diameterCm / 2 - depthCm, spacing);
  const corners = cornerBars(geometry.sides, depthCm, spacing);
  if (geometry.rectangular && corners.length === 4) return rectanglePatterns(corners, spacing);
  const isCurved = verticesOf(geometry.sides).some(({ turn }) => Math.abs(turn) <= CORNER_TURN);
  return [...polygonPatterns(corners, spacing), ...(isCurved ? curvePatterns(corners, spacing) : [])];
}

function candidatesOf(model: ColumnModel, diameterMm: number, sizesUp: number): Candidate[] {
  const { leastDimensionCm: b, rectangular } = model.column.geometry;
  const { steel } = model.member;
  const tie = TIE_DIAMETERS_MM.filter((each) => each >= leastTieDiameter({ phi: diameterMm }))[sizesUp];
  if (tie === undefined) return [];
  const stirrups = { diameterMm: tie, spacingCm: Math.floor(widestTieSpacing(b, diameterMm, steel) + 1e-9) };
  // Along a sloping or curved face, rounding a bar's place could eat into its cover.
  const spareMm = rectangular ? 0 : 0.5;
  const coverMm = requiredCover(model, { phi: diameterMm, phiT: tie, withAllowance: false });
  const depthCm = Math.ceil(coverMm + tie + diameterMm / 2 + spareMm) / 10;
  const phi = diameterMm / 10;
  const spacing = {
    closest: phi + leastClearSpacing({ phi, dmax: model.maxAggregateMm / 10 }),
    widest: widestSpacing({ b }),
  };
  return patternsFor(model, depthCm, spacing)
    .filter(({ count }) => count <= inputLimits.bars)
    .map(({ count, place }) => ({
      count,
      diameterMm,
      areaCm2: count * barAreaCm2(diameterMm),
      barsKg: count * barMassKgPerM(diameterMm) * model.member.lengthM,
      stirrups,
      bars: once(() => barsAt(place(), diameterMm)),
    }));
}

/**
 * Bars of one commercial size round the outline, within the limits on steel, the least steel first.
 * Their ties are `sizesUp` from the thinnest allowed.
 */
export function candidates(model: ColumnModel, sizesUp: number): Candidate[] {
  const { leastDimensionCm, areaCm2 } = model.column.geometry;
  const { lap } = model.member;
  const lapped = lap ? (lap.percent ?? STAGGERED_PERCENT) / 100 : 0;
  const [least, most] = [leastSteel(model).area, maximumSteel({ Ac: areaCm2 }) / (1 + lapped)];
  const thickest = Math.min(thickestBar({ b: 10 * leastDimensionCm }), lap ? LARGEST_LAPPED_MM : Infinity);
  return BAR_DIAMETERS_MM.filter((diameter) => diameter <= thickest)
    .flatMap((diameter) => candidatesOf(model, diameter, sizesUp))
    .filter((candidate) => candidate.areaCm2 >= least && candidate.areaCm2 <= most)
    .sort((a, b) => a.areaCm2 - b.areaCm2);
}
