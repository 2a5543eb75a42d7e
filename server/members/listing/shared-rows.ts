import type pg from 'pg';
import { type Prisma, readRows } from '../../platform/database/client.ts';

/** It only frees memory: the version is what proves an answer current. */
const KEPT_MS = 10_000;
const MOST_ANSWERS = 200;
const MOST_ROWS = 201;
const LONGEST_KEY = 5000;

const answersByPool = new WeakMap<pg.Pool, Map<string, Promise<object[]>>>();

/**
 * Everyone who has a project open asks for the same lists after each change, so they share one answer. The statement must
 * name its projects and read only their members, and `versions` must be theirs as this request read them: every write to
 * a member moves that version. The rows are not the caller's to change. It does not authorise.
 */
export function sharedRows<Row extends object>(
  pool: pg.Pool,
  versions: number[],
  statement: Prisma.Sql,
): Promise<Row[]> {
  const key = JSON.stringify([versions, statement.values]) + statement.text;
  const answers = answersByPool.get(pool) ?? new Map<string, Promise<object[]>>();
  const known = answers.get(key);
  if (known) return known as Promise<Row[]>;
  const answer = readRows<Row>(pool, statement);
  if (answers.size >= MOST_ANSWERS || key.length > LONGEST_KEY) return answer;
  answersByPool.set(pool, answers.set(key, answer));
  const forget = (): boolean => answers.delete(key);
  answer.then(({ length }) => (length > MOST_ROWS ? forget() : setTimeout(forget, KEPT_MS).unref()), forget);
  return answer;
}
