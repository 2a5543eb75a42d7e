import type { DesignBrief, MemberContext } from '../../kind.ts';
import type { Design, Proposal } from '../../../core/analysis.ts';
import type { Check } from '../../../core/check.ts';
import type { Text } from '../../../core/text.ts';
import { text as resultText } from '../../../core/texts.ts';
import { verdictOf } from '../../../core/verdict.ts';
import { barsLabel, spacedLabel } from '../figures/labels.ts';
import { type BeamModel, type Detailing, type LoadedBeam, loadedBeamOf, reinforced } from '../model/model.ts';
import type { UltimateSite } from '../model/moment-sites.ts';
import { sumOf, worstOfEach } from '../../../core/select.ts';
import type { BeamMember, LayerInput } from '../fields.ts';
import { steelIn } from '../steel.ts';
import { text } from '../texts.ts';
import { allChecks, linearChecks } from '../verify.ts';
import { detailsFor } from './details.ts';
import { layersOf, MOST_ROWS } from './layers.ts';
import { firstPlan, type Plan } from './plan.ts';
import { hasRemedy, mend } from './remedies.ts';
import { requiredSteel, usualOffset } from './required.ts';
import { distributionFor, stirrupsFor } from './transverse.ts';

/** The sizes of NBR 7480 that are commonly stocked. CA-60 is wire, up to 10 mm. */
const BEAM_BARS = [8, 10, 12.5, 16, 20, 25, 32];
const SLAB_BARS = [6.3, 8, 10, 12.5, 16, 20];
const WIRES = [5, 6, 7, 8, 10];
const STIRRUPS = [5, 6.3, 8, 10, 12.5];
const MOST_ATTEMPTS = 40;
const MOST_PROPOSALS = 4;

interface Trial {
  diameterMm: number;
  model: BeamModel;
  changes: Detailing;
  /** Those of the linear analysis. */
  checks: Check[];
  /** What keeps it from being proposed. */
  faults: Check[];
  /** The search ended because more bars would not fit. */
  isFull?: boolean;
}

/** No reinforcement can supply the service loads that a beam with only design loads lacks. */
const lacksService = ({ note }: Check): boolean => note?.key === 'beam.note.no-service';

/** Nor can it say what holds the beam sideways, or what a slab is for. The proposal leaves these open. */
const OPEN_QUESTIONS = ['beam.note.no-restraint', 'beam.note.no-slab-use'];
const isOpen = ({ note }: Check): boolean => OPEN_QUESTIONS.includes(note?.key ?? '');

function faultsIn(checks: readonly Check[]): Check[] {
  return checks.filter(
    (check) =>
      check.status !== 'pass' && check.status !== 'not-applicable' && !lacksService(check) && !isOpen(check),
  );
}

/** Stirrups grow until they are far enough apart, and the bars move in with them. Null when the bars do not fit. */
function detailingOf(beam: LoadedBeam, plan: Plan, sites: readonly UltimateSite[]): Detailing | null {
  const layers = layersOf(beam, plan, sites);
  if (!layers) return null;
  const bars = { layers, ...(plan.skin ? { skin: plan.skin } : {}) };
  if (beam.member.slab) return { ...bars, ...distributionFor(reinforced(beam, bars)) };
  const closest = {
    stirrups: { diameterMm: plan.stirrupMm, spacingCm: 7, legs: plan.legs },
    stirrupZones: [],
  };
  const stirrups = stirrupsFor(reinforced(beam, { ...bars, ...closest }), plan);
  const thicker = STIRRUPS.find((diameter) => diameter > plan.stirrupMm && diameter <= beam.section.bw);
  if (stirrups || thicker === undefined) return { ...bars, ...(stirrups ?? closest) };
  plan.stirrupMm = thicker;
  return detailingOf(beam, plan, sites);
}

const worstUtilisation = ({ faults }: Trial): number =>
  Math.max(0, ...faults.map(({ utilisation }) => utilisation ?? 1));

const brokenRules = ({ faults }: Trial): number => new Set(faults.map(({ id }) => id)).size;

/** By the rules first, so that steel heaped against a deflection does not bring faults of its own into the answer. */
const byCloseness = (a: Trial, b: Trial): number =>
  brokenRules(a) - brokenRules(b) || worstUtilisation(a) - worstUtilisation(b);

/**
 * The arrangement that passes with bars of one size, or else the one that came closest. It stops at a fault that no
 * bars can mend, unless it `persists` with the others.
 */
function search(
  beam: LoadedBeam,
  diameterMm: number,
  sites: readonly UltimateSite[],
  persists = false,
): Trial | null {
  const plan = firstPlan(beam, diameterMm);
  let best: Trial | null = null;
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const bars = detailingOf(beam, plan, sites);
    if (!bars) return best && { ...best, isFull: true };
    const plain = reinforced(beam, bars);
    const changes = { ...bars, ...detailsFor(plain) };
    const model = JSON.stringify(changes) === JSON.stringify(bars) ? plain : reinforced(beam, changes);
    const checks = linearChecks(model);
    const trial = { diameterMm, model, changes, checks, faults: faultsIn(checks) };
    if (!best || byCloseness(trial, best) <= 0) best = trial;
    if (!mend(plan, persists ? trial.faults.filter(hasRemedy) : trial.faults, model)) break;
  }
  return best;
}

/** The bars that run through, then the most that any stretch adds. */
function faceSummary(layers: readonly LayerInput[], face: LayerInput['face']): Text {
  const own = layers.filter((layer) => layer.face === face);
  const stretchOf = ({ fromM, toM, diameterMm }: LayerInput): string => [fromM, toM, diameterMm].join();
  const groups = own.map((layer) => ({
    isThrough: layer.fromM === undefined && layer.toM === undefined,
    diameterMm: layer.diameterMm,
    count: sumOf(
      own.filter((other) => stretchOf(other) === stretchOf(layer)),
      ({ count }) => count,
    ),
  }));
  const largest = worstOfEach(
    groups,
    ({ isThrough, diameterMm }) => `${isThrough} ${diameterMm}`,
    ({ count }) => count,
  );
  const [first = text('beam.cell.none'), ...others] = largest.map(barsLabel);
  return others.reduce((sum, rest) => text('beam.design.sum', { first: sum, rest }), first);
}

function summaryOf({ layers = [], stirrups, stirrupZones = [], distribution }: Detailing): Text {
  const faces = { bottom: faceSummary(layers, 'bottom'), top: faceSummary(layers, 'top') };
  if (!stirrups)
    return text('beam.design.slab-summary', {
      ...faces,
      distribution: distribution ? spacedLabel(distribution) : text('beam.cell.none'),
    });
  const spacing = Math.min(...stirrupZones.map(({ spacingCm }) => spacingCm));
  const general = spacedLabel(stirrups);
  return text('beam.design.summary', {
    ...faces,
    stirrups: stirrupZones.length > 0 ? text('beam.design.range', { stirrups: general, spacing }) : general,
  });
}

function proposalOf({ model, changes }: Trial, checks: Check[]): Proposal {
  const summary = checks
    .filter(isOpen)
    .reduce(
      (bars, { id }) => text('beam.design.leaves-open', { summary: bars, check: { key: id } }),
      summaryOf(changes),
    );
  return {
    summary: checks.some(lacksService) ? text('beam.design.without-service', { summary }) : summary,
    steelKg: sumOf(steelIn(model), ({ massKg }) => massKg),
    loadUtilisation: verdictOf(checks).loadUtilisation ?? 0,
    changes: { ...changes },
  };
}

/** Each row past the first on a face is harder to place and to concrete round, and counts as a tenth more steel. */
function costOf({ changes: { layers = [] } }: Trial, { steelKg }: Proposal): number {
  const count = (of: (layer: LayerInput) => string): number => new Set(layers.map(of)).size;
  const innerRows = count(({ face, offsetCm }) => `${face} ${offsetCm}`) - count(({ face }) => face);
  return steelKg * (1 + innerRows / 10);
}

function obstaclesOf(closest: Trial | undefined): Text[] {
  const noRoom = text('beam.design.no-room', { rows: MOST_ROWS });
  if (!closest) return [noRoom];
  const causes = worstOfEach(
    closest.faults,
    ({ id }) => id,
    ({ utilisation }) => utilisation ?? 0,
  ).flatMap(({ id, status, utilisation, note }) => [
    ...(status === 'fail'
      ? [
          text('beam.design.fails', {
            check: { key: id },
            utilisation: Math.ceil(1000 * (utilisation ?? 0)) / 1000,
          }),
        ]
      : []),
    ...(note && (status !== 'fail' || id === 'beam.shear')
      ? [text('beam.design.because', { check: { key: id }, why: note })]
      : []),
  ]);
  return closest.isFull ? [...causes, noRoom] : causes;
}

/** With no bars at all, one nominal layer on each face gives the depth. */
function withSomeBars(beam: LoadedBeam): BeamModel {
  const offsetCm = usualOffset(beam);
  const layers = (['bottom', 'top'] as const).map((face) => ({ face, count: 2, diameterMm: 10, offsetCm }));
  return reinforced(beam, beam.member.layers.length > 0 ? {} : { layers });
}

/** From the size that a like beam has, upward, and then the thinner ones from the thickest down. */
function sizesFor({ member }: LoadedBeam, like: Detailing | undefined): number[] {
  const bars = member.slab ? SLAB_BARS : BEAM_BARS;
  const sizes = member.steel === 'CA-60' ? WIRES : bars;
  const first = Math.max(0, ...(like?.layers ?? []).map(({ diameterMm }) => diameterMm));
  return [...sizes.filter((size) => size >= first), ...sizes.filter((size) => size < first).reverse()];
}

/** One arrangement for each size of bar, verified like any beam, and ranked by its steel. */
export function designBeam(context: MemberContext<BeamMember>, brief?: DesignBrief<BeamMember>): Design {
  const beam = loadedBeamOf(context);
  const none = { proposals: [], tables: [], steps: [] };
  if (!beam) return { ...none, obstacles: [text('beam.note.shape')] };
  if (beam.peaks().length === 0) return { ...none, obstacles: [resultText('check.no-forces')] };

  const sites = beam.sites();
  const trials: Trial[] = [];
  const found = new Map<string, { proposal: Proposal; cost: number }>();
  for (const diameterMm of sizesFor(beam, brief?.like)) {
    const trial = search(beam, diameterMm, sites);
    if (!trial) continue;
    trials.push(trial);
    if (trial.faults.length > 0) continue;
    const checks = allChecks(trial.model, trial.checks);
    trial.faults = faultsIn(checks);
    if (trial.faults.length > 0) continue;
    const proposal = proposalOf(trial, checks);
    const cost = costOf(trial, proposal);
    const isDearer = [...found.values()].some((other) => other.cost <= cost);
    found.set(JSON.stringify(trial.changes), { proposal, cost });
    // Thicker bars pay only by saving a row.
    if (brief && (isDearer || (brief.like && cost === proposal.steelKg))) break;
  }
  const proposals = [...found.values()]
    .sort((a, b) => a.cost - b.cost)
    .slice(0, MOST_PROPOSALS)
    .map(({ proposal }) => proposal);
  const required = brief ? none : requiredSteel(withSomeBars(beam));
  if (proposals.length > 0) return { ...required, proposals, obstacles: [] };

  let [closest] = trials.toSorted(byCloseness);
  if (brief && closest && !closest.faults.every(hasRemedy))
    closest = search(beam, closest.diameterMm, sites, true) ?? closest;
  return {
    ...required,
    proposals,
    obstacles: obstaclesOf(closest),
    ...(closest && { closest: { ...closest.changes } }),
  };
}
