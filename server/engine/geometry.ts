// Plane geometry, for reading and drawing models, and what the analysis makes of one.
export { modelOf } from './building/geometry/model.ts';
export { Groups } from './building/geometry/groups.ts';
export {
  areaOf,
  type Axis,
  axisOf,
  boxesMeet,
  centroidOf,
  convexCells,
  directionOf,
  distanceAlong,
  distanceLeft,
  extentAlong,
  gapBetween,
  hullOf,
  meanOf,
  mergedStretches,
  pointOn,
  type Stretch,
  stretchesOver,
} from './building/geometry/polygons.ts';
export { sectionFinder } from './building/geometry/sections.ts';
export { grouped, groupsOf, leastBy, sumOf } from './core/select.ts';
export { sharedArea } from './plate/geometry.ts';
export { outlineOf } from './section/geometry/outline.ts';
export {
  boundsOf,
  distance,
  distanceToEdge,
  distanceToRings,
  type Edge,
  edgesOf,
  encloses,
  type Point,
  type Ring,
  signedArea,
  turn,
  withoutRepeats,
} from './section/geometry/plane.ts';
