import type { Combination } from '../../../actions/fields.ts';
import { wallDeflectionLimit } from '../../../code/slabs.ts';
import { type Check, type CheckHeading, compared } from '../../../core/check.ts';
import { formula, type Step } from '../../../core/formula.ts';
import { sumOf, worstOf } from '../../../core/select.ts';
import type { Framing } from '../../../plate/field.ts';
import { plus, pointsAlong, tangentOf } from '../../../plate/geometry.ts';
import { valueAt } from '../../../plate/mesh/locator.ts';
import { distance, type Point } from '../../../section/geometry/plane.ts';
import type { SlabLoad } from '../fields.ts';
import { placeAt } from '../model/analysed.ts';
import { beamsPartOf } from '../model/beams.ts';
import { elasticDeflections, peaksOf } from '../model/deflection.ts';
import { endsAlong, isSupported, spanAlong } from '../model/layout.ts';
import type { SlabModel } from '../model/model.ts';
import { text } from '../texts.ts';
import { beamsNote, lasting, longTermOf, plusBeams, service } from './deflection.ts';
import { given, quietRule, serviceObstacle, tightest } from './rule.ts';

const heading: CheckHeading = { ...service, id: 'slab.wall-deflection' };

const afterWall = formula({
  label: text('slab.step.after-wall'),
  symbol: 'a',
  unit: 'mm',
  clause: service.clause,
  expression: 'abs(total - before)',
  inputs: { total: 'a_\\infty', before: 'a_{g0}' },
});

/** What the beams add at a point of a wall, below the line through the supports that the wall runs between. */
function beamsUnder(model: SlabModel, framing: Framing, at: Point, along: Point): number {
  const beams = beamsPartOf(model, framing);
  const ends = endsAlong(model.field, at, along).filter(({ border }) => isSupported(border));
  if (ends.length === 0) return 0;
  const weightOf = ({ reach }: (typeof ends)[number]): number => 1 / Math.abs(reach);
  const chord = sumOf(ends, (end) => weightOf(end) * beams(plus(at, along, end.reach)));
  return Math.max(0, beams(at) - chord / sumOf(ends, weightOf));
}

/** All that the slab sinks, less what its own weight did before the wall. */
function wallChecks(
  model: SlabModel,
  wall: Extract<SlabLoad, { type: 'wall' }>,
  combination: Combination,
): Check[] {
  const { field, locator, nodePoints, slab } = model;
  const line = [wall.startM, wall.endM] as const;
  const elastic = elasticDeflections(model, combination);
  const points = pointsAlong(line, 0.1).map((at) => ({ at, blend: locator.near(at) }));
  const { at, blend } = worstOf(points, (point) => Math.abs(valueAt(point.blend, elastic)))!;
  const peak = worstOf(peaksOf(model, elastic), (node) => -distance(nodePoints[node]!, at))!;
  const shared: Step[] = [];
  const own = longTermOf(model, combination, peak, valueAt(blend, elastic), shared);
  const checkOf = (span: number, beams: number): Check => {
    const steps = [...shared];
    const total = beams > 0 ? plusBeams(own, beams, steps) : own;
    const early = field.ownWeightMm ? valueAt(blend, field.ownWeightMm) : 0;
    const before = given('slab.step.before-wall', 'a_{g0}', 'mm', early, steps);
    return compared(heading, {
      demand: afterWall({ total, before }, steps),
      capacity: wallDeflectionLimit[wall.lightPartition ? 'partition' : 'masonry']({ span }, steps),
      combination: combination.name,
      place: placeAt(at),
      note: beams > 0 ? beamsNote(model) : null,
      steps,
    });
  };
  const shorter = model.spanAt(peak).lengthM;
  const along = spanAlong(field, at, tangentOf(line));
  const checks = [checkOf(Number.isFinite(along) || slab.edges ? Math.min(along, 2 * shorter) : shorter, 0)];
  // Beams beside the wall bend it over their whole span, however narrow the slab is.
  const beams = field.framing ? beamsUnder(model, field.framing, at, tangentOf(line)) : 0;
  return beams > 0 ? [...checks, checkOf(along, beams)] : checks;
}

/** Where it cannot be found, the deflection check says why. */
export const underWalls = quietRule(heading, (model) => {
  if (serviceObstacle(heading, model)) return [];
  const walls = model.slab.loads.filter((load) => load.type === 'wall');
  return tightest(
    walls.flatMap((wall) => lasting(model).flatMap((combination) => wallChecks(model, wall, combination))),
  );
});
