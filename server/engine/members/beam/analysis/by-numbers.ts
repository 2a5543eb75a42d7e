const BUCKETS = 2 ** 30;

function bucketOf(key: readonly number[]): number {
  let hash = 0;
  for (let index = 0; index < key.length; index++) hash = (Math.imul(hash, 31_337) + key[index]! * 1e7) | 0;
  return hash & (BUCKETS - 1);
}

function areEqual(key: readonly number[], other: readonly number[]): boolean {
  for (let index = 0; index < key.length; index++) if (key[index] !== other[index]) return false;
  return key.length === other.length;
}

/** Values remembered by a list of numbers, which would cost more to write as a string than most do to find. */
export class ByNumbers<Value> {
  private readonly known = new Map<number, { key: readonly number[]; value: Value }[]>();
  private size = 0;

  /** Past `most` values it starts afresh. */
  constructor(private readonly most = Infinity) {}

  get(key: readonly number[], compute: () => Value): Value {
    const bucket = bucketOf(key);
    const entries = this.known.get(bucket);
    if (entries) for (const entry of entries) if (areEqual(key, entry.key)) return entry.value;
    const entry = { key: key.slice(), value: compute() };
    if (entries) entries.push(entry);
    else this.known.set(bucket, [entry]);
    if (++this.size >= this.most) {
      this.known.clear();
      this.size = 0;
    }
    return entry.value;
  }
}
