import type { Combination } from '../../../actions/fields.ts';
import { slabShift, tensionShift } from '../../../code/shear.ts';
import { formula, stated, type Step } from '../../../core/formula.ts';
import { valueAt } from '../analysis/diagram.ts';
import type { Sign } from '../analysis/envelope.ts';
import { type BeamNode, isSupport, type Span } from '../analysis/layout.ts';
import { text } from '../texts.ts';
import { Bars, type Layer } from './bars.ts';
import { steelFor } from './bending-resistance.ts';
import type { BeamModel } from './model.ts';
import { failureOf } from './solvers.ts';
import { amplification, SIGNS } from './moment-sites.ts';
import { sumOf, worstOf } from '../../../core/select.ts';
import type { ShearSite } from './shear-sites.ts';
import { chordWithTorsion, isSlight } from './torsion-sites.ts';

export interface BeamEnd {
  node: BeamNode;
  span: Span;
  isStart: boolean;
}

/** One way in which the chord is pulled. */
interface Pull {
  combination: Combination;
  /** As,calc, were these the bars that carry it. */
  steel: (bars: readonly Layer[], steps?: Step[]) => number;
}

/** The force in one chord that the bars at an end of the beam must anchor. */
export interface EndTie extends BeamEnd {
  sign: Sign;
  /** The chord's bars that reach this end. */
  layers: Layer[];
  pulls: Pull[];
  /** Only the strut of the reaction pulls on it: no moment and no torsion. */
  isStrutOnly: boolean;
  /** At a free tip, in cm: how far off the largest moment is, and its tension shift. */
  tip: { distance: number; shift: number } | null;
}

const tieSteel = formula({
  label: text('beam.step.end-tie'),
  symbol: 'A_{s,calc}',
  unit: 'cm²',
  clause: '18.3.2.4',
  expression: 'bending + ((al / d) * v + n) / (fyd / 10)',
  inputs: { bending: 'A_{s,M}', al: 'a_\\ell', d: 'd', v: 'V_{Sd}', n: 'N_{Sd}', fyd: 'f_{yd}' },
});

const NOISE_KN = 1e-6;
/** A smaller step in the moment is the rounding of given stations. */
const JUMP_SHARE = 0.1;

function shiftAt(model: BeamModel, { web, vsd }: ShearSite, d: number, steps?: Step[]): number {
  return model.member.slab
    ? slabShift({ d }, steps)
    : tensionShift({ ...web, d }, vsd, model.context.edition, steps);
}

const reaching = ({ reinforcement }: BeamModel, { isStart }: BeamEnd, sign: Sign): Layer[] =>
  reinforcement.layers.filter(
    (each) => each.sign === sign && (isStart ? each.start === -Infinity : each.end === Infinity),
  );

/** The area at fyd that a moment asks of these bars. Compression bars count where the stress block alone is too much. */
function bendingSteel(
  model: BeamModel,
  site: ShearSite,
  sign: Sign,
  moment: number,
  bars: readonly Layer[],
): number {
  if (moment <= 0) return 0;
  const { position, state } = site;
  const section = model.sectionAt(position.x);
  const chord = new Bars(bars, section).chord(sign);
  if (!chord) return 0;
  const block = steelFor(model, position.x, sign, moment, chord.d, state.kind);
  if (block <= chord.areaCm2) return block;
  const opposite = model.reinforcement.anchoredAt(position.x).layers.filter((each) => each.sign !== sign);
  const failure = failureOf(model, { section, layers: [...bars, ...opposite] }, sign, state.kind);
  return Math.min(block, (chord.areaCm2 * moment) / failure.moment);
}

function recordMoment(moment: number, steps?: Step[]): void {
  if (moment > 0)
    stated({ label: text('beam.step.design-moment'), symbol: 'M_{Sd}', unit: 'kN·m' }, moment, steps);
}

const recordSteel = (areaCm2: number, steps?: Step[]): number =>
  stated({ label: text('beam.step.steel-to-anchor'), symbol: 'A_{s,calc}', unit: 'cm²' }, areaCm2, steps);

interface EndForces {
  combination: Combination;
  m: number;
  /** Positive where it makes the moment grow into the span. */
  v: number;
}

/** The largest shear alone, the largest moment alone, and the pair that together pull hardest. */
function forcesAt(model: BeamModel, site: ShearSite, { isStart, span }: BeamEnd, sign: Sign): EndForces[] {
  const { position, state, web } = site;
  const inward = (isStart ? sign : -sign) as Sign;
  const [moment, shear] = [state.mx.extreme(position, sign), state.v.extreme(position, inward)];
  const isBent = moment.value > state.noise;
  // At a cantilever's root no strut bears on a chord that the moment leaves slack.
  const alone = [
    ...(shear.value > NOISE_KN && !span.isCantilever
      ? [{ combination: shear.combination, m: 0, v: shear.value }]
      : []),
    ...(isBent ? [{ combination: moment.combination, m: moment.value, v: 0 }] : []),
  ];
  if (!isBent || shear.value <= NOISE_KN) return alone;
  const moments = state.responses.map(({ mx }) => sign * valueAt(mx, position.piece, position.x));
  const shears = state.responses.map(({ v }) => inward * valueAt(v, position.piece, position.x));
  const pull = (m: number, v: number): number => (100 * m) / (0.9 * web.d) + v;
  const pulls = moments.map((m, part) => pull(m, shears[part] ?? 0));
  const together: EndForces[] = [];
  state.combinations.forEach((combination, index) => {
    const m = state.superposition.total(index, moments, pulls, 1);
    const v = m > 0 ? state.superposition.total(index, shears, pulls, 1) : 0;
    if (v > 0) together.push({ combination, m, v });
  });
  const worst = worstOf(together, ({ m, v }) => pull(m, v));
  return worst ? [...alone, worst] : alone;
}

/** A couple applied near the end stretches bars that the end support must still help to anchor. */
function pullsOfCouples(model: BeamModel, { node, span }: BeamEnd, sign: Sign, layers: Layer[]): Pull[] {
  const reach = Math.max(0, ...layers.map(({ developmentM }) => developmentM));
  const sites = model.shearSites().filter(({ position }) => position.piece.span === span);
  const pulls: Pull[] = [];
  sites.forEach((site, index) => {
    const { position, state } = site;
    const fromFace = Math.max(0, Math.abs(position.x - node.x) - node.widthM / 2);
    if (fromFace >= reach) return;
    const { value, combination } = state.mx.extreme(position, sign);
    const isJumpFrom = (other: ShearSite | undefined): boolean =>
      other?.state === state &&
      other.position.x === position.x &&
      value - state.mx.extreme(other.position, sign).value > JUMP_SHARE * value;
    if (value <= state.noise || !(isJumpFrom(sites[index - 1]) || isJumpFrom(sites[index + 1]))) return;
    const moment = value * amplification(model, span.isCantilever);
    const steel: Pull['steel'] = (bars, steps) => {
      recordMoment(moment, steps);
      const developed = sumOf(bars, ({ areaCm2, developmentM }) => (areaCm2 * fromFace) / developmentM);
      return recordSteel(Math.max(0, bendingSteel(model, site, sign, moment, bars) - developed), steps);
    };
    if (steel(layers) > 0) pulls.push({ combination, steel });
  });
  return pulls;
}

function tieInSupport(model: BeamModel, end: BeamEnd, sign: Sign): EndTie {
  const factor = amplification(model, end.span.isCantilever);
  const twists = model
    .torsionSites()
    .filter((each) => each.shear.position.x === end.node.x && !isSlight(each));
  let isStrutOnly = twists.length === 0;
  const sites = model.shearSites().filter(({ position }) => position.x === end.node.x);
  const pulls = sites.flatMap((site) => {
    const twist = twists.find(({ shear }) => shear === site);
    const found = forcesAt(model, site, end, sign);
    if (found.length === 0 && twist) found.push({ combination: twist.combination, m: 0, v: 0 });
    if (found.some(({ m }) => m > 0)) isStrutOnly = false;
    const { fyd } = model.materials.design(site.state.kind);
    return found.map(({ combination, m, v }): Pull => ({
      combination,
      steel: (bars, steps) => {
        const d = new Bars(bars, model.section).chord(sign)?.d ?? site.web.d;
        recordMoment(factor * m, steps);
        const bending = bendingSteel(model, site, sign, factor * m, bars);
        const al = v > 0 ? shiftAt(model, site, d, steps) : 0;
        // With no moment the chord that the strut pulls on takes all the tension; with one, each chord takes half.
        const n = m > 0 || v === 0 ? site.tension / 2 : site.tension;
        const area = tieSteel({ bending, al, d, v: factor * v, n, fyd }, steps);
        return twist ? chordWithTorsion(model, twist, area, steps) : area;
      },
    }));
  });
  const layers = reaching(model, end, sign);
  const couples = pullsOfCouples(model, end, sign, layers);
  if (couples.length > 0) isStrutOnly = false;
  const { node, span, isStart } = end;
  return { node, span, isStart, sign, layers, pulls: [...pulls, ...couples], isStrutOnly, tip: null };
}

const AS_LARGE = 0.999;

/** A cantilever's bars must develop its largest moment between the shifted section and the tip (18.3.2.3.1). */
function tieAtTip(model: BeamModel, end: BeamEnd, sign: Sign): EndTie | null {
  const { node, span, isStart } = end;
  const sites = model
    .sites()
    .filter(({ zone, position }) => zone.sign === sign && position.piece.span === span);
  const largest = Math.max(0, ...sites.map(({ moment }) => moment));
  const peak = worstOf(
    sites.filter(({ moment }) => moment >= AS_LARGE * largest),
    ({ position }) => -Math.abs(position.x - node.x),
  );
  const shear = worstOf(
    model.shearSites().filter(({ position, state }) => position.piece.span === span && state === peak?.state),
    ({ vsd }) => vsd,
  );
  if (!peak || !shear) return null;
  const { x } = peak.position;
  const layers = reaching(model, end, sign).filter((each) => each.start <= x && x <= each.end);
  // Bars that stop short of the tip are the bending check's.
  if (layers.length === 0) return null;
  const distance = 100 * Math.abs(x - node.x);
  const whole = shiftAt(model, shear, model.section.h - Math.min(...layers.map(({ offsetCm }) => offsetCm)));
  // A moment that comes in by the tip, as from an edge beam, cannot shift past it: the leg anchors all of its force.
  const shift = distance < 50 * span.lengthM ? Math.min(whole, distance) : whole;
  const shifted = model.reinforcement.anchoredAt(x + ((isStart ? -1 : 1) * shift) / 100).chord(sign);
  const curtailed = (shifted?.layers ?? []).filter((each) =>
    Number.isFinite(isStart ? each.start : each.end),
  );
  const steel: Pull['steel'] = (bars, steps) => {
    recordMoment(peak.moment, steps);
    stated({ label: text('beam.step.shift'), symbol: 'a_\\ell', unit: 'cm' }, shift, steps);
    const all = bendingSteel(model, { ...shear, position: peak.position }, sign, peak.moment, [
      ...bars,
      ...curtailed,
    ]);
    const own = Math.max(0, all - sumOf(curtailed, ({ areaCm2 }) => areaCm2));
    return recordSteel(own, steps);
  };
  const tip = { distance, shift };
  return {
    node,
    span,
    isStart,
    sign,
    layers,
    pulls: [{ combination: peak.combination, steel }],
    isStrutOnly: false,
    tip,
  };
}

/** Each chord that is pulled at either end of the beam. */
export function endTies(model: BeamModel): EndTie[] {
  const { spans } = model.forces.layout;
  const [first, last] = [spans[0], spans.at(-1)];
  if (!first || !last) return [];
  const ends = [
    { node: first.left, span: first, isStart: true },
    { node: last.right, span: last, isStart: false },
  ];
  return ends
    .flatMap((end) =>
      SIGNS.flatMap((sign) => (isSupport(end.node) ? tieInSupport : tieAtTip)(model, end, sign) ?? []),
    )
    .filter(({ pulls }) => pulls.length > 0);
}
