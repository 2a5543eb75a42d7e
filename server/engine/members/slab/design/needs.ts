import type { CombinationKind } from '../../../actions/fields.ts';
import { fydOf } from '../../../code/materials/design-strengths.ts';
import { memoisedOn, worstOf } from '../../../core/select.ts';
import type { Lay } from '../../../plate/bars.ts';
import { dot } from '../../../plate/geometry.ts';
import type { Point } from '../../../section/geometry/plane.ts';
import { isRibbedAt } from '../analysis/rigidity.ts';
import type { AnalysedSlab } from '../model/analysed.ts';
import { byLay } from '../model/envelope.ts';
import { leastSteelOf, type Minimum, minimumsOf } from '../model/minimums.ts';
import { needsBars, type SlabModel } from '../model/model.ts';
import { headingOf } from '../model/sites.ts';
import { largestSpacingOf, safetyBarsOf } from '../rules/steel.ts';
import { toppingOf } from '../rules/topping.ts';

/** What the bars of one lay must do at one place. */
export interface Need {
  /** The bars must be anchored at all of these. */
  points: readonly Point[];
  isRibbed: boolean;
  /** In kN·m/m. */
  ultimate: readonly { kind: CombinationKind; moment: number }[];
  /** The most of those. */
  moment: number;
  frequent: number;
  /** In cm²/m. */
  area: number;
  spacingCm: number;
  /** The bars run on to here, with no need of anchorage beyond. */
  upTo: Point | undefined;
  /** Distribution bars cross all the main ones, so no zone will do. */
  isSpread: boolean;
}

const THIN_BAR_MM = 10;
const NO_MOMENTS: Need['ultimate'] = [];

/** With nothing asked. Every need is made here, so that all have one shape. */
function needAt(points: readonly Point[], isRibbed: boolean, ultimate = NO_MOMENTS): Need {
  let moment = 0;
  for (const each of ultimate) moment = Math.max(moment, each.moment);
  return {
    points,
    isRibbed,
    ultimate,
    moment,
    frequent: 0,
    area: 0,
    spacingCm: Infinity,
    upTo: undefined,
    isSpread: false,
  };
}

/** What is left of a need once other bars take its moments. */
export function withoutMoments({ points, isRibbed, area, spacingCm }: Need): Need {
  return Object.assign(needAt(points, isRibbed), { area, spacingCm });
}

const fromMoments = memoisedOn((slab: AnalysedSlab) =>
  byLay((lay): Need[] => {
    const frequent = slab.frequent()?.atSites.design(lay);
    const [solid, ribbed] = [false, true].map((isRibbed) => slab.strips(lay.face, isRibbed, []));
    return slab
      .sites(lay.direction)
      .filter((site) => needsBars(slab, lay, site, (site.isRibbed ? ribbed : solid)!))
      .map(({ index, points, isRibbed }) => {
        const ultimate = slab.ultimate.map(({ kind, envelope }) => ({
          kind,
          moment: envelope.atSites.design(lay)[index]!,
        }));
        const need = needAt(points, isRibbed, ultimate);
        need.frequent = frequent?.[index] ?? 0;
        return need;
      });
  }),
);

/** A mesh for a topping that plain concrete does not carry, taken as lying at half its depth. */
function fromTopping(slab: AnalysedSlab, { face, direction }: Lay): Need[] {
  const topping = face === 'top' ? toppingOf(slab) : null;
  if (!topping?.across.includes(direction)) return [];
  const { moment } = worstOf(topping.demands, (each) => each.moment)!;
  if (moment <= topping.strips('top', false, []).plainMoment) return [];
  const { member } = slab.context;
  const need = needAt([slab.nodePoints[0]!], true);
  need.area = (1000 * moment) / (0.4 * member.ribs!.toppingCm * fydOf(member, 'ultimate-normal'));
  need.isSpread = true;
  return [need];
}

/** Those of every lay. The model's bars matter only to the secondary steel, which follows the main. */
export function needsOf(model: SlabModel): (lay: Lay) => Need[] {
  const safety = safetyBarsOf(model);
  const minimums = [...minimumsOf(model.analysed), ...(safety ? [safety.minimum] : [])];
  const fromMinimum = (minimum: Minimum): Need => {
    const need = needAt([minimum.at], isRibbedAt(model.slab, minimum.at));
    need.upTo = minimum.upTo;
    need.isSpread = minimum.role === 'secondary';
    need.area = leastSteelOf(model, minimum);
    need.spacingCm = largestSpacingOf(model, minimum, THIN_BAR_MM);
    return need;
  };
  return (lay) => {
    const isSafety = safety?.lay.face === lay.face && safety.lay.direction === lay.direction;
    const ofSafety = (isSafety ? safety.sites : []).map(({ site, moment }) =>
      needAt([site.at], site.isRibbed, [{ kind: 'ultimate-normal', moment }]),
    );
    const own = minimums.filter(
      ({ at, face, heading }) =>
        face === lay.face &&
        (model.directions.includes(lay.direction) || !isRibbedAt(model.slab, at)) &&
        Math.abs(dot(heading, headingOf[lay.direction])) > 0.01,
    );
    return fromMoments(model.analysed)(lay).concat(own.map(fromMinimum), ofSafety, fromTopping(model, lay));
  };
}

/** The most that any of them asks, for solid slab and for ribs. */
export function merged(needs: readonly Need[]): Need[] {
  return [false, true].flatMap((isRibbed) => {
    const like = needs.filter((need) => need.isRibbed === isRibbed);
    if (like.length === 0) return [];
    const ultimate: { kind: CombinationKind; moment: number }[] = [];
    const most = needAt([], isRibbed, ultimate);
    for (const need of like) {
      for (const { kind, moment } of need.ultimate) {
        const known = ultimate.find((each) => each.kind === kind);
        if (known) known.moment = Math.max(known.moment, moment);
        else ultimate.push({ kind, moment });
      }
      most.moment = Math.max(most.moment, need.moment);
      most.frequent = Math.max(most.frequent, need.frequent);
      most.area = Math.max(most.area, need.area);
      most.spacingCm = Math.min(most.spacingCm, need.spacingCm);
    }
    return most;
  });
}
