/** The first of the items with the highest score. A score that is not a number wins, so that it is not lost. */
export function worstOf<T>(items: Iterable<T>, score: (item: T) => number): T | undefined {
  let worst: T | undefined;
  let highest = -Infinity;
  for (const item of items) {
    const value = score(item);
    if (Number.isNaN(value)) return item;
    if (worst !== undefined && value <= highest + 1e-12) continue;
    worst = item;
    highest = value;
  }
  return worst;
}

export function leastBy<T>(items: Iterable<T>, measure: (item: T) => number): T | undefined {
  return worstOf(items, (item) => -measure(item));
}

/** There must be one at least. */
export function mostUtilised<T extends { utilisation: number }>(results: Iterable<T>): T {
  return worstOf(results, ({ utilisation }) => utilisation)!;
}

/** The worst item of each group, in the order in which the groups first appear. */
export function worstOfEach<T>(
  items: Iterable<T>,
  groupOf: (item: T) => unknown,
  score: (item: T) => number,
): T[] {
  return groupsOf(items, groupOf).map((group) => worstOf(group, score)!);
}

/** For ranking only: where there is no capacity, the larger demand still ranks higher. */
export function severity(demand: number, capacity: number): number {
  return demand / Math.max(capacity, 1e-9);
}

export function sumOf<T>(items: readonly T[], value: (item: T) => number): number {
  return items.reduce((sum, item) => sum + value(item), 0);
}

function rememberedIn<Key, Value>(
  known: { get: (key: Key) => Value | undefined; set: (key: Key, value: Value) => unknown },
  compute: (key: Key) => Value,
): (key: Key) => Value {
  return (key) => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = compute(key)));
    return value;
  };
}

export function memoised<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  return rememberedIn(new Map<Key, Value>(), compute);
}

/** The same for an object that never changes, and for no longer than it lives. */
export function memoisedOn<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  return rememberedIn(new WeakMap<Key, Value>(), compute);
}

export function once<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value === undefined ? (value = compute()) : value);
}

/** In the order in which each key first comes. */
export function grouped<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

export function groupsOf<T>(items: Iterable<T>, keyOf: (item: T) => unknown): T[][] {
  return [...grouped(items, keyOf).values()];
}
