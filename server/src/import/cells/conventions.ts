import type { FieldValue } from '../../policy/index.ts';
import type { Worded } from '../wording.ts';

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export const DATE_SYSTEMS = ['1900', '1904'] as const;
export const RANGE_ENDS = ['low', 'high'] as const;

export type DecimalMark = (typeof DECIMAL_MARKS)[number];
export type DateOrder = (typeof DATE_ORDERS)[number];
export type Unit = 'percent' | 'fraction';

/** What a person has said about how the cells are written. It outranks every clue. */
export interface Stated extends Worded {
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
  dateSystem?: (typeof DATE_SYSTEMS)[number];
  range?: (typeof RANGE_ENDS)[number];
  unit?: Unit;
  /** The product's currency, where it has a fixed one. */
  currency?: string | null;
}

/** What the other cells show. It settles only a cell that could be read in two ways. */
export interface Inferred {
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
  /** Whether the column has a number with three or more decimal places beyond doubt. */
  hasThirdPlace?: boolean;
  /** Set where a fraction's column seems to hold percentages that lack their sign. */
  unsignedPercents?: boolean;
}

export interface Conventions {
  stated: Stated;
  inferred: Inferred;
}

/** A problem ends a sentence that starts with the field's name and the cell's text. */
export type Reading<Value = FieldValue> = { value: Value } | { problem: string };
