import { isNumeric } from '../../policy/fields/clean-value.ts';
import type { FieldDefinition } from '../../policy/index.ts';
import type { CellKind } from '../table.ts';
import { setting } from '../wording.ts';
import type { Conventions, Reading } from './conventions.ts';
import { readDate } from './date.ts';
import { simplify } from './names.ts';
import { readNumber } from './number.ts';

const ABSENT = /^(na|#?n\/a|n\.a\.|null|nan|\\n|[-–—])$/i;
/** As programs write them. Na, Nan and Null are people's names. */
const ABSENT_TEXT = /^(NA|#?N\/A|n\/a|NULL|null|NaN|nan|\\N|[-–—])$/;
const SHEET_ERROR = /^#(REF!|VALUE!|DIV\/0!|NUM!|NULL!|NAME\?|#{2,})$/;
const BARE = /^[\w.,$%-]*$/;
const TRUE = /^(true|t|yes|y|1(\.0)?)$/i;
const FALSE = /^(false|f|no|n|0(\.0)?)$/i;
const UNREADABLE = {
  error: 'is an error of the spreadsheet. Mend the cell',
  uncalculated: 'is a formula with no stored result. Open the workbook and save it again',
  list: 'is a list, and a field takes one value',
};

/** Drops invisible marks and padding, and the guards that make a spreadsheet keep leading zeros. */
export function bareText(cell: string): string {
  if (BARE.test(cell)) return cell;
  return cell
    .replace(/[\u200B\u200E\u200F\uFEFF]/g, '')
    .replace(/[\u00A0\u202F]/g, ' ')
    .replace(/(?<!\0)\0+$/, '')
    .trim()
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'(?=\d[^']*$)/, '');
}

/** Turns a cell's bare text into what the API takes. Null where the cell holds no value. */
export function readCell(
  text: string,
  field: FieldDefinition,
  how: Conventions,
  kind?: CellKind,
): Reading | null {
  if (text === '' || (kind === 'error' && text === '#N/A')) return null;
  if (kind === 'number') {
    return readCell(text, field, { ...how, stated: { ...how.stated, decimal: 'point' } });
  }
  if (kind) return { problem: UNREADABLE[kind] };
  if (text.includes('\uFFFD')) {
    return {
      problem: `has a damaged character. Retype it, or use ${setting(how.stated, 'encoding')}`,
    };
  }
  if (SHEET_ERROR.test(text)) return { problem: UNREADABLE.error };
  if (field.type === 'text')
    return !field.required && ABSENT_TEXT.test(text) ? null : readText(text);
  const choice = field.choices ? findChoice(text, field.choices) : undefined;
  if (choice !== undefined) return { value: choice };
  const isNamibia = (field.type === 'country' || field.type === 'code') && /^na$/i.test(text);
  if (ABSENT.test(text) && !isNamibia) return null;
  if (isNumeric(field.type)) return readNumber(text, field, how);
  if (field.type === 'date') return readDate(text, how);
  if (field.type !== 'boolean') return { value: text };
  if (TRUE.test(text)) return { value: true };
  return FALSE.test(text) ? { value: false } : { problem: 'is neither yes nor no' };
}

function readText(text: string): Reading {
  if (!/^\d[.,]\d+E\+\d{2}$/.test(text)) return { value: text };
  return { problem: 'is a long number that a spreadsheet cut short. Export the column as text' };
}

/** `Self-employed` is `self_employed`. Other signs count: `A-` is not `A`, nor `<5` `5`. */
function findChoice(text: string, choices: string[]): string | undefined {
  const exact = choices.find((choice) => choice.toLowerCase() === text.toLowerCase());
  const isWords = (words: string) => /^\p{L}+([ _-]\p{L}+)*$/u.test(words);
  if (exact !== undefined || !isWords(text)) return exact;
  const alike = choices.filter((choice) => isWords(choice) && simplify(choice) === simplify(text));
  return alike.length === 1 ? alike[0] : undefined;
}
