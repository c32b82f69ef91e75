import { Exact } from '../../policy/exact.ts';
import type { FieldDefinition } from '../../policy/index.ts';
import { setting } from '../wording.ts';
import type { Conventions, DecimalMark, Reading } from './conventions.ts';
import { isCurrencySign, isSignOf } from './currency.ts';
import { provenMark, readDigits } from './digits.ts';

const MAX_LENGTH = 80;
const [ONE, TWO, TWELVE, HUNDRED] = [Exact.of(1n), Exact.of(2n), Exact.of(12n), Exact.of(100n)];
const WRITTEN =
  /^(?<before>(?:[a-z]+\.|[^\d.,])*)(?<digits>[.,]?\d(?:[\d.,'’ ]*\d)?(?:\.$|e[+-]?\d+)?)(?<after>\D*)$/i;
/** Most cells. They have one reading, as groups of thousands would have three digits. */
const PLAIN = /^(?:0|[1-9]\d{0,14})(?:\.\d{1,2}|\.\d{4,20})?$/;
const RANGE = /^(.*\d\D*?) ?(?:[-–—]|to) ?(\D*\d.*)$/;
const MONTHS = /^(months?|mths?|mos?|m)\.?$/;
const YEARS = /^(years?|yrs?|y)\.?$/;

/** A number as it is written: `-$1,250.00` is negative, with the marks `$` and digits `1,250.00`. */
interface Written {
  negative: boolean;
  digits: string;
  marks: string[];
}

function takeApart(cell: string): Written | null {
  if (cell.length > MAX_LENGTH) return null;
  // Only width and spacing are evened out: NFKC on the whole would turn 10² into 102.
  const text = cell
    .replace(/[\uFF01-\uFF5E]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\s+/g, ' ')
    .replaceAll('−', '-')
    // `500,-` and `500.–` are whole amounts, and the dash is no minus.
    .replace(/(?<=\d[.,])[-–—]{1,2}(?!\d)/, '00');
  const { before = '', digits, after = '' } = WRITTEN.exec(text)?.groups ?? {};
  if (digits === undefined) return null;
  const isBracketed = before.includes('(') && after.includes(')');
  const sides = isBracketed
    ? [before.replace('(', ''), after.replace(')', '')]
    : [before.replace(/[+-]/, ''), after === '-' && !before.includes('-') ? '' : after];
  const negative = isBracketed || before.includes('-') || after === '-';
  return { negative, digits, marks: sides.map((side) => side.trim()).filter(Boolean) };
}

/** The decimal mark that this cell shows its column to use. */
export function decimalClue(cell: string): DecimalMark | undefined {
  if (PLAIN.test(cell)) return cell.includes('.') ? 'point' : undefined;
  const written = takeApart(cell);
  return written ? provenMark(written.digits) : undefined;
}

/** What is written beside a number's digits, such as `$`. */
export function marksOf(cell: string): string[] {
  return PLAIN.test(cell) ? [] : (takeApart(cell)?.marks ?? []);
}

/** For a number with no percent sign, whether it is above 1. */
export function isBareAboveOne(cell: string): boolean | undefined {
  const written = takeApart(cell);
  if (!written || written.marks.length > 0) return undefined;
  const number = readDigits(written.digits, 'point') ?? readDigits(written.digits, 'comma');
  return number ? number.compare(ONE) > 0 : undefined;
}

/** Gives a decimal string, so that no amount passes through a binary float. */
export function readNumber(cell: string, field: FieldDefinition, how: Conventions): Reading {
  if (field.type !== 'fraction' && how.stated.decimal !== 'comma' && PLAIN.test(cell)) {
    return { value: cell.endsWith('0') && cell.includes('.') ? cell.replace(/\.?0+$/, '') : cell };
  }
  const reading = readRange(cell, field, how) ?? readSingle(cell, field, how);
  return 'value' in reading ? { value: reading.value.toString() } : reading;
}

function readRange(cell: string, field: FieldDefinition, how: Conventions): Reading<Exact> | null {
  const ends = cell.length > MAX_LENGTH || takeApart(cell) ? null : RANGE.exec(cell);
  if (!ends) return null;
  const [low, high] = ends.slice(1).map((end) => takeApart(end));
  if (!low || !high) return null;
  // In `3-5 years` and `$100-200`, one mark speaks for both ends.
  const marks = [...new Set([...low.marks, ...high.marks])];
  const from = readWritten({ ...low, marks }, field, how);
  const to = readWritten({ ...high, marks }, field, how);
  if ('problem' in from) return from;
  if ('problem' in to) return to;
  if (from.value.compare(to.value) > 0) return null;
  if (how.stated.range) return how.stated.range === 'low' ? from : to;
  const option = (end: string) => setting(how.stated, 'range', end);
  return { problem: `is a range. Choose an end with ${option('low')} or ${option('high')}` };
}

function readSingle(cell: string, field: FieldDefinition, how: Conventions): Reading<Exact> {
  const written = takeApart(cell);
  return written ? readWritten(written, field, how) : { problem: 'is not a number' };
}

function readWritten(written: Written, field: FieldDefinition, how: Conventions): Reading<Exact> {
  const size = readSize(written, field, how);
  if ('problem' in size) return size;
  const [mark, ...others] = written.marks;
  const isMoney = field.type === 'money' && written.marks.every(isCurrencySign);
  if (others.length > 0 && !isMoney) return { problem: 'is not a number' };
  const number = written.negative ? size.value.negated() : size.value;
  if (field.type === 'fraction') return asFraction(number, mark, field, how);
  if (mark === undefined) return { value: number };
  return isMoney ? asMoney(number, written.marks, how) : inUnit(number, mark, field, how);
}

function readSize(
  { digits, marks }: Written,
  field: FieldDefinition,
  { stated, inferred }: Conventions,
): Reading<Exact> {
  const readings = { point: readDigits(digits, 'point'), comma: readDigits(digits, 'comma') };
  const { point, comma } = readings;
  const either = point ?? comma;
  if (!either) return { problem: 'is not a number' };
  const option = (mark: DecimalMark) => setting(stated, 'decimal', mark);
  if (stated.decimal) {
    const value = readings[stated.decimal];
    return value ? { value } : { problem: `is not a number under ${option(stated.decimal)}` };
  }
  if (!point || !comma || point.compare(comma) === 0) return { value: either };
  // No fraction runs into thousands, and dollars and pounds have no third decimal place.
  if (field.type === 'fraction') return { value: digits.includes('.') ? point : comma };
  if (digits.includes(',') && marks.some((mark) => /^[$£]$/.test(mark))) return { value: point };
  // `12.500` beside `6541.67` may still be someone's thousands, unless the column is that precise.
  const wouldBeDecimals = digits.includes(inferred.decimal === 'point' ? '.' : ',');
  if (inferred.decimal && (!wouldBeDecimals || inferred.hasThirdPlace || field.type === 'number')) {
    return { value: inferred.decimal === 'point' ? point : comma };
  }
  return {
    problem: `could be ${point} or ${comma}. Use ${option('point')} for the first, or ${option('comma')}`,
  };
}

function asFraction(
  number: Exact,
  mark: string | undefined,
  { name }: FieldDefinition,
  how: Conventions,
): Reading<Exact> {
  if (mark !== undefined && !/^(%|per ?cent|pct)$/i.test(mark)) {
    return { problem: 'is neither a fraction nor a percentage' };
  }
  if (mark !== undefined || how.stated.unit === 'percent')
    return { value: number.dividedBy(HUNDRED) };
  const isInDoubt = how.inferred.unsignedPercents || number.compare(TWO) > 0;
  if (how.stated.unit === 'fraction' || !isInDoubt || number.numerator === 0n)
    return { value: number };
  const option = (unit: string) => setting(how.stated, 'unit', unit, name);
  return {
    problem:
      `could be ${number}% or ${number.times(HUNDRED)}%. ` +
      `Use ${option('percent')} for the first, or ${option('fraction')}`,
  };
}

function asMoney(number: Exact, signs: string[], { stated }: Conventions): Reading<Exact> {
  const { currency } = stated;
  if (!currency || signs.every((sign) => isSignOf(currency, sign))) return { value: number };
  return { problem: `is not in ${currency}, the product's currency. Convert it first` };
}

function inUnit(
  number: Exact,
  mark: string,
  { type, unit }: FieldDefinition,
  how: Conventions,
): Reading<Exact> {
  const { currency } = how.stated;
  if (type === 'money' && currency && isSignOf(currency, mark)) return { value: number };
  if (unit === null) return { problem: 'is not a plain number' };
  const [given, wanted] = [unitName(mark), unitName(unit)];
  if (given === wanted) return { value: number };
  if (given === 'year' && wanted === 'month') return { value: number.times(TWELVE) };
  return { problem: `is not a number of ${unit}` };
}

function unitName(word: string): string {
  const lower = word.toLowerCase().replace(/^-/, '');
  if (MONTHS.test(lower)) return 'month';
  return YEARS.test(lower) ? 'year' : lower.replace(/s$/, '');
}
