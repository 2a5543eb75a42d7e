import type { Combination } from '../../../actions/fields.ts';
import { STEEL_MODULUS } from '../../../code/materials/steel.ts';
import { formula, stated, type Step } from '../../../core/formula.ts';
import type { CriticalSection } from '../analysis/bent-span.ts';
import { worstWeights } from '../analysis/superposition.ts';
import { type BeamNode, isSupport, type Span, spansBeside } from '../analysis/layout.ts';
import { fullLoading, type Loading, reactionOf } from '../analysis/loading.ts';
import type { Reaction } from '../analysis/stiffness.ts';
import { crackingMoment } from './cracked-section.ts';
import { crackedRigidity, creepFactor, uncrackedRigidity } from '../../../code/deflection.ts';
import { text } from '../texts.ts';
import { compressedWidth } from './cross-section.ts';
import type { BeamModel } from './model.ts';
import { crackedOf } from './solvers.ts';

/** Downward, in mm. */
export type Line = (x: number) => number;

const tipOf = ({ left, right }: Span): BeamNode => (isSupport(left) ? right : left);
const rootOf = ({ left, right }: Span): BeamNode => (isSupport(left) ? left : right);

const withPlainBars = formula({
  label: text('beam.step.plain-cracking-moment'),
  symbol: 'M_r',
  unit: 'kN·m',
  clause: '17.3.2.1.1',
  expression: 'cracking / 2',
  inputs: { cracking: 'M_r' },
});

const serviceMoment = { label: text('beam.step.service-moment'), symbol: 'M_a', unit: 'kN·m' };

function rigidityAt(model: BeamModel, { x, sign, moment }: CriticalSection, steps?: Step[]): number {
  const { reinforcement, materials } = model;
  const section = model.sectionAt(x);
  const { ecs, fctm } = materials.service;
  const ma = stated(serviceMoment, moment, steps);
  const cracking = crackingMoment(section, sign, fctm, steps);
  const mr = model.member.steel === 'CA-25' ? withPlainBars({ cracking }, steps) : cracking;
  if (ma <= mr) return uncrackedRigidity({ ecs, ic: section.inertia }, steps);
  const { inertiaCm4 } = crackedOf(model, reinforcement.anchoredAt(x), sign, STEEL_MODULUS / ecs, steps);
  return crackedRigidity({ ecs, ic: section.inertia, mr, ma, cracked: inertiaCm4 }, steps);
}

function creepAt({ member, reinforcement }: BeamModel, { x, sign }: CriticalSection, steps?: Step[]): number {
  const bars = reinforcement.anchoredAt(x);
  const { section } = bars;
  const area = bars.chord(sign > 0 ? -1 : 1)?.areaCm2 ?? 0;
  const d = bars.chord(sign)?.d ?? section.h;
  return creepFactor(
    member.deflection?.loadingAgeMonths ?? 1,
    { area, b: compressedWidth(section, sign), d },
    steps,
  );
}

/** The span's bending, plus the give of its springs and the turning of a cantilever's root. */
function lineOf(
  model: BeamModel,
  span: Span,
  weights: readonly number[],
  rigidityOf: (span: Span) => number,
): Line {
  const reactionAt = ({ index }: BeamNode): Reaction =>
    reactionOf(
      model.forces.parts.map(({ response }) => response),
      weights,
      index,
    );
  const sinking = (node: BeamNode): number =>
    node.vertical === Infinity ? 0 : reactionAt(node).force / node.vertical;
  const chordSlope = ({ left, right, lengthM }: Span): number => (sinking(right) - sinking(left)) / lengthM;
  const bent = model.bentSpan(span, weights).line;
  const rigidity = rigidityOf(span);
  const root = rootOf(span);

  function rootSlope(): number {
    if (root.rotational === Infinity) return 0;
    const back = spansBeside(model.forces.layout, root).find(({ isCantilever }) => !isCantilever);
    if (!back) return reactionAt(root).moment / root.rotational;
    const slope = model.bentSpan(back, weights).line.slopeAt(root.x);
    const { x: tip } = tipOf(span);
    // The cracks at the root reach into the back span, which its own critical section does not see.
    const addsToTip = slope * (tip - root.x) * bent.at(tip) > 0;
    return chordSlope(back) + slope / Math.min(rigidityOf(back), addsToTip ? rigidity : Infinity);
  }

  const sunk = sinking(root);
  const slope = span.isCantilever ? rootSlope() : chordSlope(span);
  return (x) => 1000 * (sunk + slope * (x - root.x) + bent.at(x) / rigidity);
}

/** For each combination, the pattern of live load that moves the span furthest down (1) or up (-1). */
export function patternsFor(model: BeamModel, span: Span, combinations: readonly Combination[]): Loading[] {
  const { parts } = model.forces;
  if (!parts.some(({ isPatterned }) => isPatterned))
    return combinations.map((each) => fullLoading(model.forces, each));
  const probe = span.isCantilever ? tipOf(span).x : span.left.x + span.lengthM / 2;
  const movements = parts.map((part) => {
    if (!part.isPatterned) return 0;
    const alone = parts.map((each) => (each === part ? 1 : 0));
    return lineOf(model, span, alone, () => model.rigidity)(probe);
  });
  const loadings: Loading[] = [];
  for (const combination of combinations) {
    const down = worstWeights(parts, combination, movements, 1);
    const up = worstWeights(parts, combination, movements, -1);
    loadings.push({ combination, weights: down });
    if (down.some((weight, index) => weight !== up[index])) loadings.push({ combination, weights: up });
  }
  return loadings;
}

/** The immediate line of a span under some weights on the parts, by Branson's rigidity. */
export function immediateLine(
  model: BeamModel,
  span: Span,
  weights: readonly number[],
  steps?: Step[],
): Line {
  return lineOf(model, span, weights, (each) =>
    rigidityAt(model, model.bentSpan(each, weights).critical, each === span ? steps : undefined),
  );
}

/** The same for a loading, with its creep factor αf. */
export function deflectedLine(
  model: BeamModel,
  span: Span,
  { weights }: Loading,
  steps?: Step[],
): { immediate: Line; creep: number } {
  const immediate = immediateLine(model, span, weights, steps);
  return { immediate, creep: creepAt(model, model.bentSpan(span, weights).critical, steps) };
}

const SAMPLES = 16;
const HALVINGS = 16;

/** Where a line is furthest from zero within a span. */
export function furthest(line: Line, { left, right, lengthM }: Span): number {
  const best = { x: left.x, size: Math.abs(line(left.x)) };
  const attempt = (x: number): void => {
    const size = x < left.x || x > right.x ? 0 : Math.abs(line(x));
    if (!(size > best.size || Number.isNaN(size))) return;
    best.x = x;
    best.size = size;
  };
  for (let sample = 1; sample < SAMPLES; sample++) attempt(left.x + (lengthM * sample) / SAMPLES);
  attempt(right.x);
  for (let halving = 1, step = lengthM / SAMPLES / 2; halving <= HALVINGS; halving++, step /= 2) {
    const centre = best.x;
    attempt(centre - step);
    attempt(centre + step);
  }
  return best.x;
}
