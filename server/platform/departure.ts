import { type EventEmitter, setMaxListeners } from 'node:events';
import { AppError } from './errors.ts';

/** Made once, since every response closes and an error's stack is slow to take. */
const GONE = new AppError('UNAVAILABLE', { en: 'The caller has gone.', pt: 'O solicitante saiu.' });

/** Aborts when a response or a socket closes, after which nobody is there to read an answer. */
export function departureOf(connection: EventEmitter): AbortSignal {
  const departure = new AbortController();
  // Each of a request's calculations listens.
  setMaxListeners(0, departure.signal);
  connection.once('close', () => departure.abort(GONE));
  return departure.signal;
}
