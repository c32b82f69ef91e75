import { DrizzleQueryError } from 'drizzle-orm';
import { type DestinationStream, destination, type Logger, pino } from 'pino';

export type { Logger };

/** A failed query's error quotes its parameters, and Postgres' `detail` the row. Neither is kept. */
export function safeError(error: unknown): Error {
  if (error instanceof DrizzleQueryError) return safeError(error.cause);
  if (error instanceof Error && 'originalError' in error && error.originalError) {
    return safeError(error.originalError);
  }
  return error instanceof Error ? error : new Error(describeThrown(error));
}

function describeThrown(thrown: unknown): string {
  const hasMessage = typeof thrown === 'object' && thrown !== null && 'message' in thrown;
  return String(hasMessage ? thrown.message : thrown);
}

function serializeError(thrown: unknown): object {
  const { name, message, stack, code }: NodeJS.ErrnoException = safeError(thrown);
  return { name, message, code, stack };
}

/** JSON lines on stderr, which leaves stdout to what a command prints for its user. */
export function createLogger(level: string, stream: DestinationStream = destination(2)): Logger {
  return pino({ level, serializers: { err: serializeError } }, stream);
}
