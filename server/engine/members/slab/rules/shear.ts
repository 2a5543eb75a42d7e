import type { CombinationKind } from '../../../actions/fields.ts';
import { fctdOf } from '../../../code/materials/design-strengths.ts';
import { slabShear } from '../../../code/shear.ts';
import { type CheckHeading, compared, notApplicable, notChecked } from '../../../core/check.ts';
import { formula, type Step } from '../../../core/formula.ts';
import { memoised, severity, sumOf, worstOf } from '../../../core/select.ts';
import { areaPerMetre, isIn } from '../../../plate/bars.ts';
import { type Direction, directions } from '../../../plate/fields.ts';
import { distanceOutside, plus, pointsAlong } from '../../../plate/geometry.ts';
import { extentOf } from '../../../plate/punching/connection.ts';
import { boundsOf, type Point } from '../../../section/geometry/plane.ts';
import { placeAt } from '../model/analysed.ts';
import { columnConnections, loadConnections, type SlabConnection } from '../model/connections.ts';
import type { Envelope } from '../model/envelope.ts';
import type { SlabModel } from '../model/model.ts';
import { type CellShear, cellShears } from '../model/shears.ts';
import { CUT_STEP_M } from '../model/sites.ts';
import { text } from '../texts.ts';
import { areRibsBeams, ribShear, stirrupChecks } from './ribs.ts';
import { given, loadedRule, recordChord } from './rule.ts';

const heading: CheckHeading = { id: 'slab.shear', category: 'ultimate', clause: '19.4.1', unit: 'kN/m' };

const STRONGEST_FCK = 60;
/** A column this long carries the slab beside it as a wall does. */
const WALL_M = 1.5;

const depthFactor = formula({
  label: text('slab.step.depth-factor'),
  symbol: 'k',
  unit: '',
  clause: heading.clause,
  expression: 'max(1.6 - d / 100, 1)',
  inputs: { d: 'd' },
});

/** Within 4d of a column, its punching reinforcement or a point load, the punching checks take over. */
function punchedAreas(connections: readonly SlabConnection[], depthCm: number): (point: Point) => boolean {
  const areas = connections.flatMap(({ footprint, connection, isRibbed, isOnStrip }) => {
    const { left, right, bottom, top } = boundsOf(footprint);
    if (isRibbed || isOnStrip || Math.max(right - left, top - bottom) > WALL_M) return [];
    const reachCm = 4 * depthCm + (connection.reinforcement ? extentOf(connection.reinforcement) : 0);
    return { footprint, reachM: reachCm / 100 };
  });
  return (point) => areas.some(({ footprint, reachM }) => distanceOutside(point, footprint) < reachM);
}

/** k is 1 where half of the bottom bars stop short of the supports. */
function isCurtailed({ slab }: SlabModel): boolean {
  return directions.some((direction) => {
    const bottom = slab.layers.filter(isIn({ face: 'bottom', direction }));
    const throughout = sumOf(bottom, (layer) => (layer.zoneM ? 0 : areaPerMetre(layer)));
    return bottom.some((layer) => layer.zoneM && areaPerMetre(layer) > throughout);
  });
}

type Resistance = (each: CellShear, steps?: Step[]) => number;

/** With the bars of the face that the cell's moments stretch, as they run along the shear. */
function resistanceUnder(model: SlabModel, kind: CombinationKind, envelope: Envelope): Resistance {
  const { slab, field, context, reinforcement } = model;
  const concrete = { ...slab.concrete, fck: Math.min(slab.concrete.fck, STRONGEST_FCK) };
  const fctd = fctdOf(concrete, context.edition, kind);
  const curtailed = isCurtailed(model);
  const webCm = memoised((isRibbed: boolean) => model.strips('bottom', isRibbed, []).webCm);
  const largestOffset = Math.max(
    ...slab.layers.map(({ offsetCm }) => Math.min(offsetCm, slab.thicknessCm / 2)),
  );
  const [top, bottom] = (['top', 'bottom'] as const).map((face) =>
    directions.map((direction) => envelope.of({ face, direction }).bending),
  );
  return ({ cell, at, isRibbed, heading: along }, steps) => {
    const nodes = field.cells[cell]!;
    const shareOf = (direction: Direction): number => along[direction === 'x' ? 0 : 1] ** 2;
    const bent = ([x, y]: Float64Array[]): number =>
      shareOf('x') * sumOf(nodes, (node) => x![node]!) + shareOf('y') * sumOf(nodes, (node) => y![node]!);
    const face = bent(top!) > bent(bottom!) + 0.1 * model.largestMoment ? 'top' : 'bottom';
    let area = 0;
    let moment = 0;
    for (const direction of directions) {
      for (const layer of reinforcement.anchoredOver([at], { face, direction })) {
        area += shareOf(direction) * areaPerMetre(layer);
        moment += shareOf(direction) * areaPerMetre(layer) * layer.offsetCm;
      }
    }
    const chord = { area, d: slab.thicknessCm - (area > 0 ? moment / area : largestOffset) };
    if (steps) fctdOf(concrete, context.edition, kind, steps);
    recordChord(chord, steps);
    const bare = (shown?: Step[]): number => {
      const k = curtailed ? 1 : depthFactor(chord, shown);
      return slabShear({ fctd, k, as1: chord.area, bw: webCm(isRibbed), d: chord.d, sigma: 0 }, shown);
    };
    if (!isRibbed || !slab.ribStirrups) return bare(steps);
    const withStirrups = (shown?: Step[]): number => {
      const { strut, tie } = ribShear(model, kind, chord.d, shown);
      return Math.min(strut, tie);
    };
    return areRibsBeams(slab) || withStirrups() > bare() ? withStirrups(steps) : bare(steps);
  };
}

function meanShear({ locator }: SlabModel, cells: readonly (CellShear | null)[], own: CellShear): number {
  if (own.widthM === 0) return own.shear;
  const across: Point = [-own.heading[1], own.heading[0]];
  const met = pointsAlong(
    [plus(own.at, across, own.widthM / 2), plus(own.at, across, -own.widthM / 2)],
    CUT_STEP_M,
  )
    .map((point) => cells[locator.at(point)?.cell ?? -1])
    .filter((each): each is CellShear => each?.isRibbed === own.isRibbed);
  return met.length > 0 ? sumOf(met, ({ shear }) => shear) / met.length : own.shear;
}

export const shear = loadedRule(heading, (model) => {
  const { slab } = model;
  const depthCm = slab.thicknessCm - Math.max(...slab.layers.map(({ offsetCm }) => offsetCm));
  const isAtColumn = punchedAreas(columnConnections(model), depthCm);
  const isAtLoad = punchedAreas(loadConnections(model), depthCm);
  // Punching sees no ribs, and one load alone: the section at a support is verified whatever stands near it.
  const isPunched = ({ at, isRibbed, isAtSection }: CellShear): boolean =>
    !isRibbed && (isAtColumn(at) || (!isAtSection && isAtLoad(at)));
  const sections = model.ultimate.flatMap(({ kind, envelope }) => {
    const cells = cellShears(model.analysed)(envelope)(depthCm / 100).map((each) =>
      each && !isPunched(each) ? each : null,
    );
    const resistance = resistanceUnder(model, kind, envelope);
    return cells
      .filter((each) => each !== null)
      .map((each) => ({ each, shear: meanShear(model, cells, each), resistance }));
  });
  const worst = worstOf(sections, ({ each, shear, resistance }) => severity(shear, resistance(each)));
  if (!worst) return notApplicable(heading, text('slab.note.no-shear-section'));

  const steps: Step[] = [];
  const { at, widthM, combination } = worst.each;
  if (widthM > 0) given('slab.step.averaging-width', 'b', 'm', widthM, steps);
  const check = compared(heading, {
    demand: given('slab.step.shear', 'v_{Sd}', 'kN/m', worst.shear, steps),
    capacity: worst.resistance(worst.each, steps),
    combination: combination.name,
    place: placeAt(at),
    steps,
  });
  if (!slab.ribStirrups)
    return areRibsBeams(slab) ? notChecked(heading, text('slab.note.ribs-as-beams'), check) : check;
  const inRibs = sections.filter(({ each }) => each.isRibbed);
  const largest = worstOf(inRibs, (section) => section.shear)?.shear ?? 0;
  return [
    check,
    ...stirrupChecks(model, depthCm, largest / ribShear(model, 'ultimate-normal', depthCm).strut),
  ];
});
