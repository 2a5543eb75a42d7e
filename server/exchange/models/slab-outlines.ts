import { distance, distanceToEdge, type Ring, signedArea } from '../../engine/geometry.ts';
import { inputLimits } from '../../engine/inputs.ts';
import { text } from '../texts/catalogue.ts';
import type { Account } from './account.ts';
import type { ModelSlab } from './model.ts';
import type { Pair } from './plan-geometry.ts';

/** Just above the engine's shortest side. */
const SHORTEST_M = 0.021;
/** How far a curve's chords may lie from it, tried in turn. */
const SAGS_M = [0.005, 0.02, 0.05];

function thinned(ring: readonly Pair[], isNeeded: (last: Pair, point: Pair, next: Pair) => boolean): Pair[] {
  const kept = ring.slice(0, 1);
  for (let at = 1; at < ring.length; at++)
    if (isNeeded(kept.at(-1)!, ring[at]!, ring[(at + 1) % ring.length]!)) kept.push(ring[at]!);
  return kept;
}

/** The same ring if the engine can take it. Programs draw curves and round holes with very many short sides. */
export function simplified(ring: Pair[]): Pair[] {
  let kept = thinned(ring, (last, point) => distance(last, point) >= SHORTEST_M);
  while (kept.length > 1 && distance(kept[0]!, kept.at(-1)!) < SHORTEST_M) kept.pop();
  for (const sag of SAGS_M)
    if (kept.length > inputLimits.vertices)
      kept = thinned(kept, (last, point, next) => distanceToEdge(point, [last, next]) > sag);
  return kept.length < ring.length ? kept : ring;
}

const sizeOf = (ring: Ring): number => Math.abs(signedArea(ring));

/** Within the engine's limits on sides and openings. */
export function withPlainOutline(slab: ModelSlab, account: Account): ModelSlab {
  const { outlineM, openingsM = [], name } = slab;
  const [outline = [], ...openings] = [outlineM, ...openingsM].map(simplified);
  const isSimplified = outline !== outlineM || openings.some((ring, index) => ring !== openingsM[index]);
  if (!isSimplified && openings.length <= inputLimits.holes) return slab;
  if (isSimplified) account.changed(text('model.simplified'), name);
  const kept = openings.filter(({ length }) => length > 2).sort((a, b) => sizeOf(b) - sizeOf(a));
  if (kept.length > inputLimits.holes)
    account.assumed(text('model.many-openings', { limit: inputLimits.holes }), name);
  return {
    ...slab,
    outlineM: outline,
    openingsM: kept.length > 0 ? kept.slice(0, inputLimits.holes) : undefined,
  };
}
