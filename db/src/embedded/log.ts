import { closeSync, existsSync, fstatSync, openSync, readSync, renameSync } from 'node:fs';
import { EmbeddedPostgresError } from './error.ts';

const TAIL_BYTES = 4096;
const TAIL_LINES = 10;

/**
 * Keeps applicants' data out of the log, and the log small. A statement's error can quote a value
 * in its very first line, and the client gets it anyway, so it is left out altogether: for
 * `log_min_messages`, `log` ranks above `error` and below `fatal`.
 */
export const LOG_SETTINGS = {
  log_min_messages: 'log',
  log_min_error_statement: 'panic',
  log_error_verbosity: 'terse',
  log_parameter_max_length: '0',
  log_parameter_max_length_on_error: '0',
  log_checkpoints: 'off',
};

/** Keeps the previous start's log, and none older. */
export function rotateLog(logFile: string): void {
  if (existsSync(logFile)) renameSync(logFile, `${logFile}.1`);
}

export function lastLogLines(logFile: string): string[] {
  if (!existsSync(logFile)) return [];
  const descriptor = openSync(logFile, 'r');
  try {
    const buffer = Buffer.alloc(TAIL_BYTES);
    const position = Math.max(0, fstatSync(descriptor).size - TAIL_BYTES);
    const length = readSync(descriptor, buffer, { position });
    return buffer.toString('utf8', 0, length).split('\n').filter(Boolean).slice(-TAIL_LINES);
  } finally {
    closeSync(descriptor);
  }
}

/** An error that gives Postgres' own account of what went wrong. */
export function failure(summary: string, logFile: string): EmbeddedPostgresError {
  const lines = lastLogLines(logFile).map((line) => `\n  ${line}`);
  const detail = lines.length > 0 ? ` The last lines of ${logFile}:${lines.join('')}` : '';
  return new EmbeddedPostgresError(summary + detail);
}
