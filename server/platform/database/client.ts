import { PrismaPg } from '@prisma/adapter-pg';
import type pg from 'pg';
import { Prisma, PrismaClient } from './generated/client.ts';

export { Prisma };
export type Database = PrismaClient;
/** A transaction, or the database itself. */
export type Transaction = Prisma.TransactionClient;

/** For many rows outside a transaction: Prisma would convert and copy each value twice more. */
export async function readRows<Row extends object>(
  pool: pg.Pool,
  { text, values }: Prisma.Sql,
): Promise<Row[]> {
  return (await pool.query<Row>(text, values)).rows;
}

export function createDatabase(pool: pg.Pool): Database {
  return new PrismaClient({
    adapter: new PrismaPg(pool),
    errorFormat: 'minimal',
    transactionOptions: { maxWait: 20_000, timeout: 120_000 },
  });
}
