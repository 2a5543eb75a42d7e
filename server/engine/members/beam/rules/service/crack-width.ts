import { crackLimitMm } from '../../../../code/durability.ts';
import { STEEL_MODULUS } from '../../../../code/materials/steel.ts';
import {
  type Check,
  type CheckHeading,
  compared,
  notApplicable,
  notChecked,
} from '../../../../core/check.ts';
import type { Step } from '../../../../core/formula.ts';
import type { Sign } from '../../analysis/envelope.ts';
import { positionsAt } from '../../analysis/forces.ts';
import {
  CRACK_MODULAR_RATIO,
  crackWidth,
  steelStress,
  stressWithTension,
} from '../../../../code/cracking.ts';
import { crackingMoment } from '../../model/cracked-section.ts';
import { Bars, type Chord, largestDiameter } from '../../model/bars.ts';
import { compressedWidth, type CrossSection } from '../../model/cross-section.ts';
import type { BeamModel } from '../../model/model.ts';
import { crackedOf } from '../../model/solvers.ts';
import { type MomentSite, momentSites } from '../../model/moment-sites.ts';
import { groupsOf, sumOf, worstOf } from '../../../../core/select.ts';
import { placeInZone } from '../../model/zones.ts';
import { text } from '../../texts.ts';
import { type BeamRule, given, recordChord, serviceWarning, withoutService } from '../beam-rule.ts';

const heading: CheckHeading = { id: 'beam.crack-width', category: 'service', clause: '17.3.3.2', unit: 'mm' };

/** The concrete within 7.5 diameters of the bars (Figure 17.4). */
function surroundingArea(section: CrossSection, { layers }: Chord, sign: Sign): number {
  const reach = (diameterMm: number): number => 0.75 * diameterMm;
  const height = Math.max(...layers.map(({ offsetCm, diameterMm }) => offsetCm + reach(diameterMm)));
  const width = sumOf(layers, ({ count, diameterMm }) => 2 * count * reach(diameterMm));
  const face = compressedWidth(section, sign > 0 ? -1 : 1);
  const inFlange = sign > 0 ? 0 : Math.min(height, section.hf);
  const overhang = Math.max(0, Math.min(width, face) - section.bw);
  return Math.min(width, section.bw) * Math.min(height, section.h) + overhang * inFlange;
}

export function crackLimitOf({ context, member }: BeamModel): number {
  return Math.min(crackLimitMm[context.exposureClass], member.crackLimitMm ?? Infinity);
}

/** Bars act at their centroid only while it is within this share of the height of the outermost (17.2.4.1). */
const LARGEST_SPREAD = 0.1;

/** The chord, and where it is spread up the web, its outer layers too: they are stressed well above its centroid. */
function barGroupsOf(section: CrossSection, chord: Chord, sign: Sign): Chord[] {
  const offsets = chord.layers.map(({ offsetCm }) => offsetCm);
  if (section.h - chord.d - Math.min(...offsets) <= LARGEST_SPREAD * section.h) return [chord];
  const outer = chord.layers.filter(({ offsetCm }) => offsetCm < Math.max(...offsets));
  return [chord, ...barGroupsOf(section, new Bars(outer, section).chord(sign)!, sign)];
}

type BentSection = Omit<MomentSite, 'combination'>;

/** Null with no tension bars. */
export function crackWidthAt(model: BeamModel, site: BentSection, steps?: Step[]): number | null {
  const bars = model.reinforcement.anchoredAt(site.position.x);
  const chord = bars.chord(site.zone.sign);
  if (!chord) return null;
  const groups = barGroupsOf(model.section, chord, site.zone.sign);
  const widest =
    groups.length > 1 ? worstOf(groups, (group) => widthAround(model, site, bars, group))! : chord;
  return widthAround(model, site, bars, widest, steps);
}

function widthAround(
  model: BeamModel,
  { zone: { sign }, position, moment }: BentSection,
  bars: Bars,
  chord: Chord,
  steps?: Step[],
): number {
  const { forces, materials } = model;
  const { section } = bars;
  if (steps) recordChord(chord, steps);
  const { neutralAxisCm: x, inertiaCm4: inertia } = crackedOf(model, bars, sign, CRACK_MODULAR_RATIO, steps);
  const area = chord.areaCm2;
  const bent = steelStress({ ae: CRACK_MODULAR_RATIO, m: moment, d: chord.d, x, inertia }, steps);
  const n = forces.frequent?.n?.extreme(position, -1).value ?? 0;
  const sigma = n > 0 ? stressWithTension({ sigma: bent, n, area }, steps) : bent;
  const acr = given(
    'beam.step.surrounding-area',
    'A_{cr}',
    'cm²',
    surroundingArea(section, chord, sign),
    steps,
  );
  const { eta1, fctm } = materials.service;
  return crackWidth(
    { phi: largestDiameter(chord.layers), eta1, sigma, es: STEEL_MODULUS, fctm, area, acr },
    steps,
  );
}

/** The width is found even below the cracking moment: a heavier load may once have cracked the beam. */
function checkOf(model: BeamModel, site: MomentSite): Check {
  const { zone, position, moment } = site;
  const steps: Step[] = [];
  given('beam.step.service-moment', 'M_{d,ser}', 'kN·m', moment, steps);
  const isUncracked =
    moment <= crackingMoment(model.sectionAt(position.x), zone.sign, model.materials.service.fctkInf, steps);
  const demand = crackWidthAt(model, site, steps);
  const [combination, place] = [site.combination.name, placeInZone(zone, position.x)];
  if (demand === null)
    return notChecked(heading, text('beam.note.no-tension-bars'), { combination, place, steps });
  const capacity = crackLimitOf(model);
  const note = isUncracked ? text('beam.note.uncracked') : null;
  return compared(heading, {
    demand,
    capacity,
    combination,
    place,
    note,
    warning: serviceWarning(model),
    steps,
  });
}

/** Without axial tension, the cracks among the same bars widen with the moment, so only the largest can govern. */
function contendersIn(model: BeamModel, sites: readonly MomentSite[]): readonly MomentSite[] {
  if (model.forces.frequent?.n) return sites;
  const largest = new Map<Bars, MomentSite>();
  for (const site of sites) {
    const bars = model.reinforcement.anchoredAt(site.position.x);
    const known = largest.get(bars);
    // Where there are no bars to measure, the first such section is the one to report.
    if (!known || (site.moment > known.moment * (1 + 1e-12) && bars.chord(site.zone.sign)))
      largest.set(bars, site);
  }
  const kept = new Set(largest.values());
  return sites.filter((site) => kept.has(site));
}

export const crackWidthRule: BeamRule = {
  heading,
  verify: (model) => {
    const { frequent } = model.forces;
    if (!frequent) return withoutService(heading, model);
    const positions = frequent.positions.concat(positionsAt(model.forces.pieces, model.reinforcement.breaks));
    const sites = momentSites(model, frequent, 1, positions).concat(
      momentSites(model, frequent, -1, positions),
    );
    if (sites.length === 0) return notApplicable(heading, text('beam.note.no-service-moment'));
    const widest = groupsOf(sites, ({ zone }) => zone).map((ofZone) =>
      worstOf(contendersIn(model, ofZone), (site) => crackWidthAt(model, site) ?? Infinity)!,
    );
    return widest.sort((a, b) => a.position.x - b.position.x).map((site) => checkOf(model, site));
  },
};
