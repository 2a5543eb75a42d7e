import type { Outline } from '../../../section/geometry/outline.ts';
import type { Forces } from '../../../section/solver/state.ts';
import type { Tendon } from './fields.ts';

/** What the tendons put on the concrete, at the given stress in each. */
export function prestressForces(
  { centroidCm }: Outline,
  tendons: readonly Tendon[],
  stressOf: (tendon: Tendon) => number,
): Forces {
  const sum = (arm: (tendon: Tendon) => number): number =>
    tendons.reduce((total, tendon) => total + (arm(tendon) * stressOf(tendon) * tendon.areaCm2) / 10, 0);
  return {
    n: sum(() => 1),
    mx: sum(({ yCm }) => (yCm - centroidCm.y) / 100),
    my: sum(({ xCm }) => (xCm - centroidCm.x) / 100),
  };
}
