import { AppError } from '../platform/errors.ts';
import { inBothLanguages, text } from './texts/catalogue.ts';

/** Throws again. A thread that ran out of memory would do so on every attempt, so that is a refusal. */
export function refuseOverload(error: unknown): never {
  if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
  throw new AppError('LIMIT_EXCEEDED', inBothLanguages(text('file.out-of-memory')));
}
