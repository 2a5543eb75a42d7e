interface Load {
  loadCase: string;
  type: string;
  value: number;
  endValue?: number;
}

/** Couples have no up or down, and a wall's weight can only be positive. */
const SAYS_NOTHING = /^(moment|wall)$|torque$/;

function valuesOf(loads: readonly Load[], name: string): number[] {
  return loads
    .filter(({ loadCase, type }) => loadCase === name && !SAYS_NOTHING.test(type))
    .flatMap(({ value, endValue = value }) => [value, endValue]);
}

/** Loads are positive downward, where many programs have z upward: one that lifts is often a flipped sign. */
export function hasUpwardLoad(loads: readonly Load[], name: string): boolean {
  return valuesOf(loads, name).some((value) => value < 0);
}

export function actsOnlyUpward(loads: readonly Load[], name: string): boolean {
  const values = valuesOf(loads, name);
  return values.some((value) => value < 0) && !values.some((value) => value > 0);
}
