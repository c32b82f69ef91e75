import { isNumeric } from '../policy/fields/clean-value.ts';
import type { DateOrder, DecimalMark, Inferred } from './cells/conventions.ts';
import { dateOrderClue } from './cells/date.ts';
import { decimalClue, isBareAboveOne } from './cells/number.ts';
import { bareText } from './cells/read-cell.ts';
import type { Column } from './columns.ts';
import { hasSplitAmount } from './shape.ts';
import type { Cells, TableRecord } from './table.ts';

const THIRD_PLACE = { point: /\.\d{3}/, comma: /,\d{3}/ };

/** What a first pass learns, so that a clue on the last line settles a cell on the first. */
export interface Survey {
  rowCount: number;
  /** The number of cells that most rows have. */
  usualWidth: number;
  /** Whether each of those rows may have an amount that its comma has split. */
  areUsualRowsSplit: boolean;
  inferred: Map<Column, Inferred>;
}

class Clues {
  readonly decimals = new Set<DecimalMark>();
  readonly dateOrders = new Set<DateOrder>();
  /** Of a fraction's unsigned numbers, how many are above 1, less how many are not. */
  aboveOneLead = 0;
  anyAboveOne = false;
  hasThirdPlace = false;
  readonly column: Column;

  constructor(column: Column) {
    this.column = column;
  }

  add({ cells, kinds }: Cells): void {
    const { type } = this.column.field;
    if (!isNumeric(type) && type !== 'date') return;
    const text = bareText(cells[this.column.index] ?? '');
    // A stored number shows nothing of how the people who typed the text cells write theirs.
    const decimal = isNumeric(type) && !kinds?.[this.column.index] && decimalClue(text);
    if (decimal) this.decimals.add(decimal);
    if (decimal && THIRD_PLACE[decimal].test(text)) this.hasThirdPlace = true;
    const order = type === 'date' && dateOrderClue(text);
    if (order) this.dateOrders.add(order);
    const isAbove = type === 'fraction' ? isBareAboveOne(text) : undefined;
    if (isAbove !== undefined) this.aboveOneLead += isAbove ? 1 : -1;
    if (isAbove) this.anyAboveOne = true;
  }
}

export async function survey(
  batches: AsyncIterable<TableRecord[]>,
  columns: Column[],
  headerWidth: number,
): Promise<Survey> {
  let rowCount = 0;
  // Kept apart by width, because a ragged row's cells are under the wrong headers.
  const byWidth = new Map<number, { rows: number; areSplit: boolean; clues: Clues[] }>();
  for await (const records of batches) {
    rowCount += records.length;
    for (const record of records) {
      if ('fault' in record) continue;
      const { cells } = record;
      const group = byWidth.get(cells.length) ?? {
        rows: 0,
        areSplit: true,
        clues: columns.map((c) => new Clues(c)),
      };
      byWidth.set(cells.length, group);
      group.rows += 1;
      group.areSplit &&= hasSplitAmount(cells, columns);
      for (const clues of group.clues) clues.add(record);
    }
  }
  let usualWidth = headerWidth;
  for (const [width, { rows }] of byWidth) {
    if (rows > (byWidth.get(usualWidth)?.rows ?? 0)) usualWidth = width;
  }
  const all = byWidth.get(usualWidth)?.clues ?? [];
  return {
    rowCount,
    usualWidth,
    areUsualRowsSplit: byWidth.get(usualWidth)?.areSplit ?? false,
    inferred: new Map(all.map((own) => [own.column, infer(own, all)])),
  };
}

/** A column's own clues come first. Clues that disagree settle nothing. */
function infer(own: Clues, all: Clues[]): Inferred {
  const agreed = <Clue>(pick: (clues: Clues) => Set<Clue>): Clue | undefined => {
    const seen = pick(own).size > 0 ? pick(own) : new Set(all.flatMap((c) => [...pick(c)]));
    return seen.size === 1 ? [...seen][0] : undefined;
  };
  return {
    decimal: agreed((clues) => clues.decimals),
    dateOrder: agreed((clues) => clues.dateOrders),
    hasThirdPlace: own.hasThirdPlace,
    unsignedPercents: own.anyAboveOne && own.aboveOneLead >= 0,
  };
}
