interface Load {
  loadCase: string;
  type: string;
  value: number;
  endValue?: number;
}

/** Couples have no up or down, and a wall's weight can only be positive. */
const SAYS_NOTHING = /^(moment|wall)$|torque$/;

/** Loads are positive downward, where many programs have z upward: a case that only lifts is often a flipped sign. */
export function actsOnlyUpward(loads: readonly Load[], name: string): boolean {
  const values = loads
    .filter(({ loadCase, type }) => loadCase === name && !SAYS_NOTHING.test(type))
    .flatMap(({ value, endValue = value }) => [value, endValue]);
  return values.some((value) => value < 0) && !values.some((value) => value > 0);
}
