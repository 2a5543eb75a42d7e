import type { UltimateKind } from '../../../../actions/factors.ts';
import { type Check, type CheckHeading, compared, failed, withoutForces } from '../../../../core/check.ts';
import type { Step } from '../../../../core/formula.ts';
import type { Text } from '../../../../core/text.ts';
import { resistanceSteps } from '../../../../section/steps.ts';
import { positionsAt, STEPS_PER_SPAN } from '../../analysis/forces.ts';
import { loadedSpans, worstLoading } from '../../analysis/loading.ts';
import {
  resistanceAt,
  resistanceFloor,
  type SectionResistance,
  shiftedBreaks,
  weakestNear,
} from '../../model/bending-resistance.ts';
import type { BeamModel } from '../../model/model.ts';
import { failureOf } from '../../model/solvers.ts';
import { amplification, type UltimateSite, ultimateSites } from '../../model/moment-sites.ts';
import { groupsOf, memoised, severity, worstOf } from '../../../../core/select.ts';
import { shiftInSpan } from '../../model/shear-sites.ts';
import { placeInZone } from '../../model/zones.ts';
import { text } from '../../texts.ts';
import { type BeamRule, given, recordChord } from '../beam-rule.ts';

const heading: CheckHeading = { id: 'beam.bending', category: 'ultimate', clause: '17.2.2', unit: 'kN·m' };

export interface BendingSite {
  site: UltimateSite;
  weakest: SectionResistance;
}

const severityOf = ({ site, weakest }: BendingSite): number => severity(site.moment, weakest.moment);

/** From the largest moment's severity, each section is solved only if its moment could do worse. */
function worstIn(model: BeamModel, sites: readonly UltimateSite[]): BendingSite {
  const { sign } = sites[0]!.zone;
  const floors = memoised((kind: UltimateKind) => resistanceFloor(model, sign, kind));
  const solved = (site: UltimateSite): BendingSite => ({
    site,
    weakest: weakestNear(model, site.position, sign, site.state.kind),
  });
  const peak = worstOf(sites, ({ moment }) => moment)!;
  const known = severityOf(solved(peak));
  const contenders = sites.filter(
    (site) => site === peak || !(severity(site.moment, floors(site.state.kind)(site.position)) < known),
  );
  return worstOf(contenders.map(solved), severityOf)!;
}

function worstAmong(model: BeamModel, alsoAt: readonly number[]): BendingSite[] {
  const sites = model.sites().concat(ultimateSites(model, positionsAt(model.forces.pieces, alsoAt)));
  return groupsOf(sites, ({ zone }) => zone).map((ofZone) => worstIn(model, ofZone));
}

const CLOSE_TO_FAILING = 0.98;
const SUBDIVISIONS = 10;

/** Along an anchorage the worst section may lie between two of the grid, which matters close to the limit. */
function finerGrid(governing: BendingSite): number[] {
  if (severityOf(governing) < CLOSE_TO_FAILING || severityOf(governing) > 1) return [];
  const { x, piece } = governing.site.position;
  const step = piece.span.lengthM / STEPS_PER_SPAN / SUBDIVISIONS;
  return Array.from({ length: 2 * SUBDIVISIONS + 1 }, (_, index) => x + (index - SUBDIVISIONS) * step);
}

/** For each zone, the section whose moment comes closest to the resistance within the tension shift of it. */
export function governingBending(model: BeamModel): BendingSite[] {
  const breaks = shiftedBreaks(model);
  const governing = worstAmong(model, breaks);
  const finer = breaks.length > 0 ? governing.flatMap(finerGrid) : [];
  return finer.length > 0 ? worstAmong(model, [...breaks, ...finer]) : governing;
}

function warningFor({ member }: BeamModel): Text | null {
  return member.selfWeight === true && member.selfWeightCase === undefined
    ? text('beam.warning.self-weight')
    : null;
}

function noteFor(model: BeamModel, { site, weakest }: BendingSite): Text | null {
  const { position, zone, state, combination } = site;
  if (weakest.moment < resistanceAt(model, position.x, zone.sign, state.kind).moment) {
    return text('beam.note.shifted', { x: weakest.x });
  }
  if (site.isLeastSpanMoment) return text('beam.note.least-span-moment');
  const spans = loadedSpans(model.forces, worstLoading(model.forces, combination, position, zone.sign));
  return spans?.length ? text('beam.note.pattern', { spans: spans.join(', ') }) : null;
}

function checkOf(model: BeamModel, governing: BendingSite): Check {
  const { site, weakest } = governing;
  const { zone, position, state } = site;
  const steps: Step[] = [];
  const delta = model.member.redistribution ?? 1;
  if (delta < 1) given('beam.step.redistribution', '\\delta', '', delta, steps);
  amplification(model, zone.hasCantilever, steps);
  const demand = given('beam.step.design-moment', 'M_{Sd}', 'kN·m', site.moment, steps);
  if (weakest.x !== position.x) shiftInSpan(model, position.piece.span, steps);
  const details = {
    demand,
    capacity: weakest.moment,
    combination: site.combination.name,
    place: placeInZone(zone, position.x),
    note: null as Text | null,
    warning: warningFor(model),
    steps,
  };
  const chord = weakest.bars.chord(zone.sign);
  if (!chord) {
    return failed(
      heading,
      text(zone.sign > 0 ? 'beam.note.no-bottom-bars' : 'beam.note.no-top-bars', { x: weakest.x }),
      details,
    );
  }
  steps.push(...model.materials.design(state.kind).steps);
  const { bf } = weakest.bars.section;
  if (zone.sign > 0 && bf < model.section.bf) given('beam.step.effective-flange', 'b_f', 'cm', bf, steps);
  recordChord(chord, steps);
  steps.push(...resistanceSteps(failureOf(model, weakest.bars, zone.sign, state.kind)));
  details.note = noteFor(model, governing);
  return compared(heading, details);
}

/** Each zone's largest moment, and after it the section that does worse still where bars are cut short. */
function reportedSites(model: BeamModel): BendingSite[] {
  const governing = governingBending(model);
  return model.peaks().flatMap((site) => {
    const peak = { site, weakest: resistanceAt(model, site.position.x, site.zone.sign, site.state.kind) };
    const worse = governing.filter(
      (other) => other.site.zone === site.zone && severityOf(other) > severityOf(peak) + 1e-12,
    );
    return [peak, ...worse];
  });
}

export const bending: BeamRule = {
  heading,
  verify: (model) => {
    const checks = reportedSites(model).map((site) => checkOf(model, site));
    return checks.length > 0 ? checks : withoutForces(heading);
  },
};
