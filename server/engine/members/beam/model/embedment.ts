import {
  basicAnchorage,
  CONFINED_HOOK_COVER_CM,
  hookFactor,
  requiredAnchorage,
  roomForBend,
  shortestAnchorage,
} from '../../../code/anchorage.ts';
import type { Step } from '../../../core/formula.ts';
import type { Combination } from '../../../actions/fields.ts';
import type { Layer } from './bars.ts';
import type { EndTie } from './end-ties.ts';
import type { BeamModel } from './model.ts';
import { severity, sumOf, worstOf } from '../../../core/select.ts';

/** One way to count the end of a bar. Lengths are in cm. */
export interface Hold {
  available: number;
  alpha: number;
  /** What stands for ℓb,min: itself, the room for a bend, or that room in place of all of ℓb,nec. */
  least: 'tabled' | 'bend' | 'bend-alone';
}

/** The bars that anchor a tie best, and the one among them that is closest to slipping. */
export interface Anchoring {
  bars: Layer[];
  layer: Layer;
  hold: Hold;
  combination: Combination;
  needed: number;
  provided: number;
  utilisation: number;
}

/** Straight, past the face of the support or the shifted section of a cantilever. Null in a support of unknown width. */
export function straightLength(
  model: BeamModel,
  { node, isStart, tip }: Pick<EndTie, 'node' | 'isStart' | 'tip'>,
  layer: Layer,
): number | null {
  const short = 100 * (isStart ? layer.from : node.x - layer.to);
  if (tip) return tip.distance - Math.max(short, model.sideCoverCm) - tip.shift;
  if (node.widthM === 0) return null;
  const whole = 100 * node.widthM - model.sideCoverCm;
  return Math.max(0, short > 0 ? Math.min(whole, 50 * node.widthM - short) : whole);
}

/** Normal to the plane of the hooks; null where only the beam's own side cover is known. */
export function statedHookCover({ member }: BeamModel, { node }: EndTie): number | null {
  const kind = member.supportKinds?.[node.number - 1];
  return member.hookCoverCm ?? (member.slab || kind === 'beam' || kind === 'wall' ? Infinity : null);
}

/** A confined hook may stand for ℓb,nec only under a live load that seldom reaches its maximum (18.3.2.4.1). */
export function mayWaive({ context }: BeamModel, { isStrutOnly }: EndTie): boolean {
  const isLasting = context.loadCases.some(
    ({ action, occupancy = 'storage' }) => action === 'live' && occupancy === 'storage',
  );
  return isStrutOnly && !isLasting;
}

export function alphaOf(model: BeamModel, tie: EndTie, { isHooked, diameterMm }: Layer): number {
  const cover = (tie.tip ? null : statedHookCover(model, tie)) ?? model.barSideCoverCm;
  return isHooked ? hookFactor(diameterMm, cover) : 1;
}

/** The longest leg that counts: at a tip it can only turn within the beam's height. */
export function longestLeg(
  { section, sideCoverCm }: BeamModel,
  { tip }: EndTie,
  { offsetCm }: Layer,
): number {
  return tip ? section.h - offsetCm - sideCoverCm : Infinity;
}

/** Every way that the member's data shows. */
export function givenHolds(model: BeamModel, tie: EndTie, layer: Layer): Hold[] {
  const straight = straightLength(model, tie, layer);
  const available = Math.max(0, straight ?? 0);
  const holds: Hold[] = [{ available, alpha: alphaOf(model, tie, layer), least: 'tabled' }];
  const leg = Math.min(layer.legsCm[tie.isStart ? 0 : 1], longestLeg(model, tie, layer));
  if (leg > 0) {
    const fits =
      straight === null || tie.tip || straight >= roomForBend(layer.diameterMm, model.member.steel);
    if (fits) holds.push({ available: Math.max(0, (straight ?? 0) + leg), alpha: 1, least: 'tabled' });
  }
  const isConfined = (statedHookCover(model, tie) ?? 0) >= CONFINED_HOOK_COVER_CM;
  if (layer.isHooked && isConfined && mayWaive(model, tie))
    holds.push({ available, alpha: 1, least: 'bend-alone' });
  return holds;
}

export function lengthNeeded(
  model: BeamModel,
  { tip }: EndTie,
  { layer, hold, needed, provided }: Pick<Anchoring, 'layer' | 'hold' | 'needed' | 'provided'>,
  steps?: Step[],
): number {
  const bend = (): number => roomForBend(layer.diameterMm, model.member.steel, steps);
  if (hold.least === 'bend-alone') return bend();
  const lb = basicAnchorage(layer.bond, steps);
  const shortest =
    hold.least === 'bend' ? bend() : shortestAnchorage({ lb, phi: layer.diameterMm / 10 }, steps);
  // At a tip ℓb,min runs from the largest moment itself, and the length for the force from the shifted section.
  const least = Math.max(0, shortest - (tip?.shift ?? 0));
  return requiredAnchorage({ alpha: hold.alpha, lb, needed, provided, least }, steps);
}

/** The pull that asks the most of these bars, and the area that it needs. */
export function governingPull(
  { pulls }: EndTie,
  bars: readonly Layer[],
): { pull: EndTie['pulls'][number]; needed: number } {
  return worstOf(
    pulls.map((pull) => ({ pull, needed: pull.steel(bars) })),
    ({ needed }) => needed,
  )!;
}

const EVERY_SUBSET_UP_TO = 7;

/** The whole first. Past a few layers, only those left as the least embedded are dropped one by one. */
function subsetsOf(layers: readonly Layer[], embedded: (layer: Layer) => number): Layer[][] {
  if (layers.length > EVERY_SUBSET_UP_TO) {
    const best = layers.toSorted((a, b) => embedded(b) - embedded(a));
    return best.map((_, dropped) => best.slice(0, best.length - dropped));
  }
  const subsets: Layer[][] = [];
  for (let dropped = 0; dropped < 2 ** layers.length - 1; dropped++)
    subsets.push(layers.filter((_layer, index) => !(dropped & (1 << index))));
  return subsets;
}

/** A bar that is not needed need not be anchored, so the tie is given to whichever bars hold it best. */
export function bestAnchoring(
  model: BeamModel,
  tie: EndTie,
  holdsOf: (layer: Layer) => Hold[],
): Anchoring | undefined {
  const holds = new Map(tie.layers.map((layer) => [layer, holdsOf(layer)]));
  const embedded = (layer: Layer): number =>
    Math.max(...holds.get(layer)!.map(({ available }) => available)) / layer.shortestM;
  let best: Anchoring | undefined;
  for (const bars of subsetsOf(tie.layers, embedded)) {
    const { pull, needed } = governingPull(tie, bars);
    const provided = sumOf(bars, ({ areaCm2 }) => areaCm2);
    const ends = bars.map((layer) => {
      const ways = holds.get(layer)!.map((hold) => {
        const length = lengthNeeded(model, tie, { layer, hold, needed, provided });
        return { layer, hold, utilisation: severity(length, hold.available) };
      });
      return worstOf(ways, ({ utilisation }) => -utilisation)!;
    });
    const { layer, hold, utilisation: byLength } = worstOf(ends, ({ utilisation }) => utilisation)!;
    const utilisation = Math.max(byLength, needed / provided);
    const choice = { bars, layer, hold, combination: pull.combination, needed, provided, utilisation };
    best = best ? worstOf([best, choice], (each) => -each.utilisation) : choice;
  }
  return best;
}
