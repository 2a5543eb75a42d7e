import { memoised } from '../../../core/select.ts';
import type { Lay } from '../../../plate/bars.ts';
import type { BarLayer } from '../../../plate/fields.ts';
import type { AnalysedSlab, Slab } from './analysed.ts';
import { byLay, type Envelope, type Part } from './envelope.ts';
import { type Reinforcement, reinforcementOf } from './reinforcement.ts';
import type { Site } from './sites.ts';
import type { Strip } from './strip.ts';

export interface SlabModel extends AnalysedSlab {
  /** The same for every set of bars that a design tries. */
  analysed: AnalysedSlab;
  /** With the bars being verified, which in a design are not the member's. */
  slab: Slab;
  reinforcement: Reinforcement;
  /** The anchored bars of a lay, at each of its sites. */
  stripsAt: (lay: Lay) => Strip[];
}

export function modelOf(analysed: AnalysedSlab, slab: Slab = analysed.context.member): SlabModel {
  const reinforcement = reinforcementOf(analysed.context, slab.layers);
  const stripsAt = byLay((lay) => {
    const [solid, ribbed] = [false, true].map((isRibbed) =>
      memoised((layers: readonly BarLayer[]) => analysed.strips(lay.face, isRibbed, layers)),
    );
    return analysed
      .sites(lay.direction)
      .map(({ isRibbed, points }) => (isRibbed ? ribbed : solid)!(reinforcement.anchoredOver(points, lay)));
  });
  return Object.assign({}, analysed, { analysed, slab, reinforcement, stripsAt });
}

/** Beside the slab's largest moment, a lesser one that plain concrete resists is no reason to have bars. */
const NEGLIGIBLE_SHARE = 0.25;

export function negligibleMoment({ largestMoment }: AnalysedSlab, strip: Strip): number {
  return Math.min(strip.plainMoment, NEGLIGIBLE_SHARE * largestMoment);
}

/** Whether the ultimate moment at a site is more than negligible. */
export function needsBars(
  slab: AnalysedSlab,
  lay: Lay,
  site: Site,
  strip: Strip,
  part: Part = 'design',
): boolean {
  return !(slab.ultimateAt[part](lay)[site.index]! <= negligibleMoment(slab, strip));
}

export interface Demand {
  site: Site;
  strip: Strip;
  moment: number;
}

/** The largest moment on each different strip, among the sites that need bars. */
export function demandsOn(model: SlabModel, lay: Lay, envelope: Envelope): Demand[] {
  const [moments, strips] = [envelope.atSites.design(lay), model.stripsAt(lay)];
  const largest = new Map<Strip, Demand>();
  for (const site of model.sites(lay.direction)) {
    const strip = strips[site.index]!;
    const moment = moments[site.index]!;
    if (needsBars(model, lay, site, strip) && !(moment <= (largest.get(strip)?.moment ?? -1) + 1e-9))
      largest.set(strip, { site, strip, moment });
  }
  return [...largest.values()];
}
