import type { DecimalMark } from '../../import/cells/conventions.ts';
import { isCurrencySign } from '../../import/cells/currency.ts';
import { decimalClue, marksOf, readNumber } from '../../import/cells/number.ts';
import { Exact } from '../../policy/exact.ts';
import type { FieldDefinition } from '../../policy/index.ts';
import { describePlace, type Place, Unreadable } from './reading.ts';

export const ZERO = Exact.of(0n);

const MONEY = { name: 'amount', type: 'money', unit: null } as FieldDefinition;
const SIDE = /(?<=[\d\s])\s*(CR|DR|DB|OD|[CDSH])\.?$/i;
const OUT_SIDE = /^(DR|DB|OD|D|S)$/i;
const EMPTY = /^(?:[-–—]*|n\/?a|null|none|nan|#n\/a)$/i;

export interface Amount {
  value: Exact;
  /** Whether a mark such as `CR` or `+` says which way it went. */
  hasSide: boolean;
}

export function isBlank(cell: string | undefined): boolean {
  return EMPTY.test(cell ?? '');
}

function withoutSide(cell: string): string {
  return cell.replace(SIDE, '').replace(/^[–—]/, '-').replace(/\+$/, '');
}

/** Whether this is money under some convention. */
export function isAmount(cell: string): boolean {
  return (['point', 'comma'] as const).some(
    (decimal) =>
      'value' in readNumber(withoutSide(cell), MONEY, { stated: { decimal }, inferred: {} }),
  );
}

/** Tells money from a count, a year or a reference, where no heading does. */
export function looksLikeMoney(cell: string): boolean {
  const isWrittenSo =
    /\d[.,]\d{2}(?!\d)|\d[.,'’]\d{3}(?!\d)/.test(cell) || signsIn(cell).length > 0;
  return isWrittenSo && isAmount(cell);
}

export function signsIn(cell: string): string[] {
  return marksOf(withoutSide(cell)).filter(isCurrencySign);
}

/** Reads the amounts of one file, in which each cell is a clue to how the others are written. */
export class Amounts {
  readonly #decimal: DecimalMark | undefined;
  readonly #hasThirdPlace: boolean;
  /** With no other clue, `120,000` is thousands in a currency that has no third decimal place. */
  readonly #isGrouped: boolean;

  constructor(cells: string[], currencies: string[] = []) {
    const telling = cells.map(withoutSide).filter(decimalClue);
    const clues = new Set(telling.map(decimalClue));
    this.#decimal = clues.size === 1 ? [...clues][0] : undefined;
    const thirdPlace = this.#decimal === 'comma' ? /,\d{3}/ : /\.\d{3}/;
    this.#hasThirdPlace = telling.some((cell) => thirdPlace.test(cell));
    const signs = [...new Set([...currencies, ...cells.flatMap(signsIn)])];
    this.#isGrouped = clues.size === 0 && signs.length > 0 && !signs.some(hasThirdPlace);
  }

  read(cell: string, place: Place): Amount {
    const side = SIDE.exec(cell)?.[1];
    const bare = withoutSide(cell);
    const isPrecise = this.#hasThirdPlace || /\de[+-]?\d/i.test(bare);
    const how = { stated: {}, inferred: { decimal: this.#decimal, hasThirdPlace: isPrecise } };
    const digits = this.#isGrouped ? bare.replace(/(?<=\d)[.,](?=\d{3}\D*$)/, '') : bare;
    const reading = readNumber(digits, MONEY, how);
    const value = 'value' in reading ? Exact.parse(String(reading.value)) : null;
    if (!value) throw unreadable(cell, place);
    if (!side) return { value, hasSide: /^\+|\+$/.test(cell) };
    return { value: OUT_SIDE.test(side) ? value.abs().negated() : value.abs(), hasSide: true };
  }
}

function hasThirdPlace(sign: string): boolean {
  if (!/^[a-z]{3}$/i.test(sign)) return false;
  const format = new Intl.NumberFormat('en', { style: 'currency', currency: sign });
  return format.resolvedOptions().maximumFractionDigits === 3;
}

function unreadable(cell: string, place: Place): Unreadable {
  const subject = `"${cell.slice(0, 40)}" on ${describePlace(place)}`;
  return isAmount(cell)
    ? new Unreadable(
        'AMBIGUOUS',
        `${subject} could have decimals or thousands, and no other amount shows which.`,
      )
    : new Unreadable('BROKEN', `${subject} is not an amount.`);
}

export function sum(values: Exact[]): Exact {
  return values.reduce((total, value) => total.plus(value), ZERO);
}

export function signOf(value: Exact): number {
  return value.compare(ZERO);
}

/** The one currency among these codes and signs. A code outranks a sign such as `$`. */
export function soleCurrency(marks: string[]): string | null {
  const all = [...new Set(marks.map((mark) => mark.toUpperCase()))];
  const codes = all.filter((mark) => /^[A-Z]{3}$/.test(mark));
  const found = codes.length > 0 ? codes : all;
  if (found.length <= 1) return found[0] ?? null;
  const names = found.slice(0, 5).join(' and ');
  throw new Unreadable('AMBIGUOUS', `The amounts are in ${names}, so they cannot be added up.`);
}

/** Codes that are also words, such as ALL and TOP, count only in brackets or after "Currency". */
export function currenciesIn(text: string): string[] {
  const named =
    /\p{Sc}|(?<=\(|(?:Currency|Währung|Devise|Moneda|in|en):? +)[A-Z]{3}\b|(?<=\d )[A-Z]{3}$/gu;
  return (text.match(named) ?? []).filter(isCurrencySign);
}
