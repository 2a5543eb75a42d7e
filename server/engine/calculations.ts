// Verifying, analysing, designing and drawing. The server calls these in threads.
export { BUILDING_NAME } from './building/analyse.ts';
export type { Findings } from './building/checks/findings.ts';
export type { Fault } from './building/input.ts';
export { type DeformedBar, deformedShape } from './building/results/deformed.ts';
export { loadingOf, momentAt } from './members/column/first-order.ts';
export type { Resolved, SteelQuantity } from './members/kind.ts';
export {
  analyseBuilding,
  type BuildingAnalysis,
  buildingInputOf,
  openAnalysis,
  type OpenAnalysis,
  type Placement,
  type Placements,
  placementsIn,
  resolveBuilding,
} from './project/building.ts';
export { compareForces, type Comparison, comparisonTable, thresholdOf } from './project/comparison.ts';
export {
  type DesignOptions,
  designSeries,
  type MemberDesign,
  type SeriesRequest,
} from './project/design/design.ts';
export { designable, seriesOf } from './project/design/series.ts';
export { type KindTotal, totalsByKind } from './project/design/totals.ts';
export { type DrawingRequest, drawInput } from './project/draw.ts';
export { foundationLoads } from './project/foundation-loads.ts';
export {
  analyseInput,
  type AnyInput,
  designInput,
  type MemberResult,
  type ProjectResult,
  steelOf,
  verifyInput,
  verifyProject,
} from './project/verify.ts';
