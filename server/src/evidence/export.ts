import { setTimeout as sleep } from 'node:timers/promises';
import { OperatorError } from '../support/errors.ts';
import { type LogSource, pagesOf } from './log-source.ts';

const FOLLOW_PAUSE_MS = 500;

export interface ExportRange {
  after: number;
  size: number;
  /** Goes on beyond `size` until this is aborted. */
  follow: AbortSignal | null;
}

/** Writes each leaf and a line feed. It stops at a gap, which no reader of the lines could see. */
export async function exportLog(
  source: LogSource,
  { after, size, follow }: ExportRange,
  write: (lines: string) => Promise<void>,
): Promise<{ lastIndex: number }> {
  let last = after;
  const gone = () =>
    new OperatorError(`Event ${last + 1} is missing from the log. Run: lendgraph audit verify`);
  do {
    for await (const leaves of pagesOf(source, last, follow ? Infinity : size)) {
      const gap = leaves.findIndex(
        ({ index, body }, at) => body === null || index !== last + 1 + at,
      );
      const whole = gap < 0 ? leaves : leaves.slice(0, gap);
      await write(whole.map(({ body }) => `${body}\n`).join(''));
      last += whole.length;
      if (gap >= 0) throw gone();
      if (follow?.aborted) return { lastIndex: last };
    }
    if (last + 1 < size) throw gone();
    if (follow) await sleep(FOLLOW_PAUSE_MS);
  } while (follow && !follow.aborted);
  return { lastIndex: last };
}
