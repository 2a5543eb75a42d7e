import { factorOf, isPermanent } from '../../../actions/combination.ts';
import type { Combination } from '../../../actions/fields.ts';
import { editions } from '../../../code/editions.ts';
import { largestMainSpacing, SECONDARY_SPACING_CM } from '../../../code/slabs.ts';
import { type Check, type CheckHeading, compared, notChecked } from '../../../core/check.ts';
import { formula, type Step } from '../../../core/formula.ts';
import { severity, sumOf, worstOf, worstOfEach } from '../../../core/select.ts';
import { type Lay, nameOf } from '../../../plate/bars.ts';
import { isRibbedAt } from '../analysis/rigidity.ts';
import { type AnalysedSlab, placeAt } from '../model/analysed.ts';
import { bareColumns } from '../model/layout.ts';
import { leastSteelOf, type Minimum, minimumsOf, steelAlong } from '../model/minimums.ts';
import type { SlabModel } from '../model/model.ts';
import type { Site } from '../model/sites.ts';
import { resistanceOf, type Strip } from '../model/strip.ts';
import { text } from '../texts.ts';
import { given, quietRule, recordChord, tightest } from './rule.ts';

const area = { category: 'detailing', unit: 'cm²/m' } as const;
const leastHeading: CheckHeading = { ...area, id: 'slab.minimum-steel', clause: '19.3.3.2' };
const mostHeading: CheckHeading = { ...area, id: 'slab.maximum-steel', clause: '19.3.3.3' };
const spacingHeading: CheckHeading = { ...area, id: 'slab.bar-spacing', clause: '20.1', unit: 'cm' };
const safetyHeading: CheckHeading = { ...area, id: 'slab.cantilever-steel', clause: '20.6', unit: 'kN·m/m' };

export const layOf = ({ face, heading: [x, y] }: Minimum): Lay => ({
  face,
  direction: Math.abs(x) >= Math.abs(y) ? 'x' : 'y',
});

/** A cantilever's secondary bars may lie on either face. */
function providedFor(model: SlabModel, minimum: Minimum): number {
  const onBottom =
    minimum.role === 'secondary' && minimum.face === 'top'
      ? steelAlong(model, { ...minimum, face: 'bottom' })
      : 0;
  return steelAlong(model, minimum) + onBottom;
}

function areaCheck(model: SlabModel, minimum: Minimum): Check {
  const steps: Step[] = [];
  const demand = leastSteelOf(model, minimum, steps);
  const capacity = given('slab.step.steel', 'A_s', 'cm²/m', providedFor(model, minimum), steps);
  const details = { place: placeAt(minimum.at, nameOf(layOf(minimum))), steps };
  if (minimum.isDoubtful && capacity < demand)
    return notChecked(leastHeading, text('slab.note.edge-steel', { area: demand }), details);
  return compared(leastHeading, { ...details, demand, capacity, note: text(`slab.role.${minimum.role}`) });
}

/** Ribs set the spacing of their own bars. */
export function largestSpacingOf(
  { context: { member } }: AnalysedSlab,
  minimum: Minimum,
  diameterMm: number,
  steps?: Step[],
): number {
  const isInRibs = member.ribs && minimum.face === 'bottom' && isRibbedAt(member, minimum.at);
  if (isInRibs) return given('slab.step.rib-spacing', 's_{max}', 'cm', member.ribs!.spacingCm, steps);
  if (minimum.role === 'main' || minimum.role === 'twoWay')
    return largestMainSpacing(member.thicknessCm, diameterMm, steps);
  return given('slab.step.secondary-spacing', 's_{max}', 'cm', SECONDARY_SPACING_CM, steps);
}

type Spacing = Record<'demand' | 'capacity', number>;

function spacingOf(model: SlabModel, minimum: Minimum, steps?: Step[]): Spacing | null {
  const lay = layOf(minimum);
  const onFace = model.reinforcement.wholeAt(minimum.at, lay);
  const isShared = minimum.role === 'secondary' && onFace.length === 0;
  const layers = isShared ? model.reinforcement.wholeAt(minimum.at, { ...lay, face: 'bottom' }) : onFace;
  if (layers.length === 0) return null;
  const thinnest = Math.min(...layers.map(({ diameterMm }) => diameterMm));
  return {
    demand: 1 / sumOf(layers, ({ spacingCm }) => 1 / spacingCm),
    capacity: largestSpacingOf(model, minimum, thinnest, steps),
  };
}

export const minimumSteel = quietRule(leastHeading, (model) => {
  const minimums = minimumsOf(model.analysed);
  const groupOf = (minimum: Minimum): string => `${minimum.face} ${layOf(minimum).direction} ${minimum.role}`;
  const areas = worstOfEach(minimums, groupOf, (each) =>
    severity(leastSteelOf(model, each), providedFor(model, each)),
  );
  const spacings = new Map(minimums.map((each) => [each, !each.isDoubtful && spacingOf(model, each)]));
  const widest = worstOfEach(
    minimums.filter((each) => spacings.get(each)),
    ({ face }) => face,
    (each) => {
      const { demand, capacity } = spacings.get(each) as Spacing;
      return demand / capacity;
    },
  );
  return [
    ...areas.map((minimum) => areaCheck(model, minimum)),
    ...widest.map((minimum) => {
      const steps: Step[] = [];
      return compared(spacingHeading, {
        ...spacingOf(model, minimum, steps)!,
        place: placeAt(minimum.at, nameOf(layOf(minimum))),
        steps,
      });
    }),
  ];
});

const mostArea = formula({
  label: text('slab.step.most-steel'),
  symbol: 'A_{s,max}',
  unit: 'cm²/m',
  clause: '17.3.5.2.4',
  expression: '0.04 * ac',
  inputs: { ac: 'A_c' },
});

export const maximumSteel = quietRule(mostHeading, (model) => {
  const totals = model.directions.map((direction) => {
    const [bottom, top] = (['bottom', 'top'] as const).map((face) => model.stripsAt({ face, direction }));
    const areaAt = (node: number): number =>
      (bottom![node]!.chord?.area ?? 0) + (top![node]!.chord?.area ?? 0);
    const node = worstOf(model.field.nodes.keys(), (each) => areaAt(each) / bottom![each]!.outline.areaCm2)!;
    const steps: Step[] = [];
    const capacity = mostArea({ ac: bottom![node]!.outline.areaCm2 }, steps);
    return compared(mostHeading, {
      demand: areaAt(node),
      capacity,
      place: placeAt(model.nodePoints[node]!),
      steps,
    });
  });
  return tightest(totals);
});

export interface SafetyBars {
  lay: Lay;
  /** The permanent load's hogging moment, unfactored, at each site of the overhang. */
  sites: { site: Site; moment: number }[];
  minimum: Minimum;
}

/** 20.6: bottom bars that hold a cantilever if its top bars fail. */
export function safetyBarsOf(model: AnalysedSlab): SafetyBars | null {
  const { overhang, context, field } = model;
  const isCantilever = overhang.isWhole || (overhang.nodes.size > 0 && bareColumns(field).length === 0);
  if (!isCantilever || !editions[context.edition].cantileverBottomSteel) return null;
  const lasting = context.combinations.find(({ kind }) => kind === 'quasi-permanent');
  const permanents = context.loadCases.filter(
    ({ name, action }) => isPermanent(action) && lasting && factorOf(lasting, name) !== 0,
  );
  const combination: Combination = {
    name: '',
    kind: 'rare',
    factors: Object.fromEntries(permanents.map(({ name }) => [name, 1])),
  };
  const envelope = model.envelopeUnder(combination);
  const options = model.directions.map((direction) => {
    const sites = model
      .nodeSites(direction)
      .filter(({ node }) => overhang.nodes.has(node))
      .map((site) => ({ site, moment: envelope.atSites.design({ face: 'top', direction })[site.index]! }));
    return { direction, sites, root: worstOf(sites, ({ moment }) => moment)! };
  });
  const { direction, sites, root } = worstOf(options, (each) => each.root.moment)!;
  const minimum: Minimum = {
    at: root.site.at,
    face: 'bottom',
    heading: direction === 'x' ? [1, 0] : [0, 1],
    role: 'main',
  };
  return {
    lay: { face: 'bottom', direction },
    sites: sites.filter(({ moment }) => moment >= root.moment / 4),
    minimum,
  };
}

export const cantileverSteel = quietRule(safetyHeading, (model) => {
  const bars = safetyBarsOf(model);
  if (!bars) return [];
  const stripAt = ({ index }: Site): Strip => model.stripsAt(bars.lay)[index]!;
  const { site, moment } = worstOf(bars.sites, (each) =>
    severity(each.moment, resistanceOf(stripAt(each.site), 'ultimate-normal')),
  )!;
  const [strip, steps]: [Strip, Step[]] = [stripAt(site), []];
  const demand = given('slab.step.permanent-moment', 'm_g', 'kN·m/m', moment, steps);
  if (strip.chord) recordChord(strip.chord, steps);
  const capacity = given(
    'slab.step.resistance',
    'm_{Rd}',
    'kN·m/m',
    resistanceOf(strip, 'ultimate-normal'),
    steps,
  );
  return [
    compared(safetyHeading, { demand, capacity, place: placeAt(site.at, nameOf(bars.lay)), steps }),
    { ...areaCheck(model, bars.minimum), clause: safetyHeading.clause, note: text('slab.role.safety') },
  ];
});
