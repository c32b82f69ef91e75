import { setImmediate as yieldTurn } from 'node:timers/promises';
import { splitLines } from '../../import/csv/lines.ts';
import { readRecords } from '../../import/csv/records.ts';
import type { TableRecord } from '../../import/table.ts';
import { faultAt, MAX_LIVE_NAMES } from './list-file.ts';

export interface Row {
  line: number;
  cells: string[];
}

const SLICE_LENGTH = 65_536;

/** A long text in parts, with a turn for the server's other work before each. */
export async function* slicesOf(text: string): AsyncGenerator<string> {
  for (let at = 0; at < text.length; at += SLICE_LENGTH) {
    await yieldTurn();
    yield text.slice(at, at + SLICE_LENGTH);
  }
}

/** An import skips a broken row. A list with a row missing would let someone through. */
export async function* soundRows(batches: AsyncIterable<TableRecord[]>): AsyncGenerator<Row> {
  let count = 0;
  for await (const records of batches) {
    await yieldTurn();
    for (const record of records) {
      if ('fault' in record) throw faultAt(record.line, `${record.fault} Was the file cut short?`);
      if (++count > MAX_LIVE_NAMES) throw faultAt(record.line, 'The list is too long to screen.');
      yield record;
    }
  }
}

export function rowsOf(text: string, delimiter: string): AsyncGenerator<Row> {
  return soundRows(readRecords(splitLines(slicesOf(text)), { delimiter }));
}
