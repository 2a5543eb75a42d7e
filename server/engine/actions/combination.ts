import type { Action, Combination, CombinationKind } from './fields.ts';

export function factorOf(combination: Combination, loadCase: string): number {
  const factor = combination.factors[loadCase];
  // A load case may be called `constructor`, but nothing that an object inherits is a number.
  return typeof factor === 'number' ? factor : 0;
}

export function isUltimate(kind: CombinationKind): boolean {
  return kind.startsWith('ultimate-');
}

export function isPermanent(action: Action): boolean {
  return (
    action === 'permanent' || action === 'shrinkage' || action === 'settlement' || action === 'prestress'
  );
}

/** The kind of combination that the forces of such a load case already are. */
export function combinedKind(action: Action): CombinationKind | undefined {
  if (action === 'design') return 'ultimate-normal';
  return action === 'quasi-permanent' || action === 'frequent' || action === 'rare' ? action : undefined;
}

export function isCombined(action: Action): boolean {
  return combinedKind(action) !== undefined;
}

/** The combined value of one effect over a member's rows of forces. */
export function combine<Row extends { loadCase: string }>(
  combination: Combination,
  rows: readonly Row[],
  effect: (row: Row) => number,
): number {
  return rows.reduce((sum, row) => sum + factorOf(combination, row.loadCase) * effect(row), 0);
}
