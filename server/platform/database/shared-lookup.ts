import DataLoader from 'dataloader';
import type { Database } from './client.ts';

/**
 * For what every request looks up. Those that ask in one turn of the event loop share a statement, so a busy server
 * sends fewer. Nothing is remembered, and a statement is sent only after all its callers have asked, so no answer is
 * older than its question. A key that Postgres refuses would fail the others: check it first. It does not authorise.
 */
export function sharedLookup<Row extends object>(
  fetch: (db: Database, keys: string[]) => Promise<Row[]>,
  keyOf: (row: Row) => string,
): (db: Database, key: string) => Promise<Row | undefined> {
  const loaders = new WeakMap<Database, DataLoader<string, Row | undefined>>();

  async function load(db: Database, keys: readonly string[]): Promise<(Row | undefined)[]> {
    const rows = new Map((await fetch(db, [...new Set(keys)])).map((row) => [keyOf(row), row]));
    // Each caller has its own copy.
    return keys.map((key) => rows.get(key) && { ...rows.get(key)! });
  }

  return (db, key) => {
    const loader =
      loaders.get(db) ??
      new DataLoader((keys) => load(db, keys), {
        cache: false,
        maxBatchSize: 500,
        batchScheduleFn: setImmediate,
      });
    loaders.set(db, loader);
    return loader.load(key);
  };
}
