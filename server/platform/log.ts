import { type DestinationStream, type Logger, pino } from 'pino';
import type { Config } from './config.ts';
import { codeOf, messageOf } from './operator-error.ts';

export type Log = Logger;

/** Drivers hang clients, queries and their parameters on errors, so only these parts are kept. */
function describeError(error: unknown): object {
  const stack = error instanceof Error ? error.stack : undefined;
  return { message: messageOf(error), code: codeOf(error), stack };
}

let unwritten = '';

function flush(): void {
  process.off('exit', flush);
  process.stderr.write(unwritten);
  unwritten = '';
}

/** One write for all the lines of a turn of the event loop, since a busy server has one for each request. */
const standardError: DestinationStream = {
  write(line) {
    if (unwritten === '') {
      setImmediate(flush);
      process.on('exit', flush);
    }
    unwritten += line;
  },
};

/** JSON lines on standard error, which leaves standard output to what a person reads. */
export function createLog(level: Config['logLevel'], destination: DestinationStream = standardError): Log {
  return pino(
    {
      level,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: describeError },
    },
    destination,
  );
}
