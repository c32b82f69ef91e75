import type { FieldDefinition, FieldValue } from '../policy/index.ts';
import { quoted, suggestion } from '../policy/text.ts';
import { OperatorError } from '../support/errors.ts';
import { simplify } from './cells/names.ts';
import { suggestColumns } from './mapping/suggest.ts';
import type { ColumnUnit } from './mapping/units.ts';
import type { Cells, HeaderScore, Table } from './table.ts';
import { setting, type Worded } from './wording.ts';

export { simplify };

const HEADERS_LISTED = 40;

/** A field's name, to the header of the column that holds it. */
export type ColumnChoices = ReadonlyMap<string, string>;

export interface Column {
  field: FieldDefinition;
  header: string;
  /** -1 for a constant. */
  index: number;
  units?: ColumnUnit[];
  /** What cells stand for, by `wordKey`. Null stands for no value. */
  words?: ReadonlyMap<string, FieldValue | null>;
  constant?: FieldValue;
}

export interface Mapping {
  columns: Column[];
  unused: string[];
  warnings: string[];
}

export interface FieldProblem {
  field: string;
  message: string;
}

/** A mapping as far as it goes. */
export interface Match extends Mapping {
  problems: FieldProblem[];
  /** Guesses at the headers of the fields that have no column. None is applied. */
  suggestions: ColumnChoices;
}

type Headed = Pick<Table, 'headers' | 'headerLine'>;

export const wordKey = (word: string) => word.toLowerCase().replace(/\s+/g, ' ').trim();

/** The declared name that an option means. */
export function fieldNamed(option: string, given: string, fields: FieldDefinition[]): string {
  const names = fields.map(({ name }) => name);
  const name = names.includes(given) ? given : names.find((n) => simplify(n) === simplify(given));
  if (name !== undefined) return name;
  throw new OperatorError(
    `${option} names ${quoted(given)}, which is not a field that it applies to.` +
      `${suggestion(given, names)} The fields are: ${names.join(', ') || 'none'}.`,
  );
}

/** Keys an option's `field=value` pairs by the declared names of their fields. */
export function byField<Value>(
  option: string,
  pairs: [string, Value][],
  fields: FieldDefinition[],
): Map<string, Value> {
  const values = new Map<string, Value>();
  for (const [given, value] of pairs) {
    const name = fieldNamed(option, given, fields);
    if (values.has(name)) throw new OperatorError(`${option} names ${name} twice. Keep one.`);
    values.set(name, value);
  }
  return values;
}

export function headerScore(fields: FieldDefinition[], choices: ColumnChoices): HeaderScore {
  const wanted = new Set(fields.map(({ name }) => simplify(choices.get(name) ?? name)));
  return (cells) => wanted.intersection(new Set(cells.map(simplify))).size;
}

/** Throws unless the match has no problem. */
export function complete({ headers, headerLine }: Headed, match: Match): Match {
  if (match.problems.length === 0) return match;
  const listing = `The headers, on line ${headerLine}, are: ${listHeaders(headers)}.`;
  throw new OperatorError([...match.problems.map(({ message }) => message), listing].join('\n'));
}

export function matchColumns(
  headers: string[],
  fields: FieldDefinition[],
  choices: ColumnChoices,
  sample: Cells[],
  worded: Worded,
): Match {
  const columns: Column[] = [];
  const problems: FieldProblem[] = [];
  const unmapped: FieldDefinition[] = [];
  for (const field of fields) {
    const { name } = field;
    const chosen = choices.get(name);
    const found = candidates(headers, name, chosen);
    const [first] = found;
    if (found.length > 1) {
      const places = found.map(({ header, index }) => `${quoted(header)} (column ${index + 1})`);
      const fix = `Rename one, or give its exact header with ${setting(worded, 'column')}.`;
      problems.push({ field: name, message: `${name} could be ${places.join(' or ')}. ${fix}` });
    } else if (first) columns.push({ field, ...first });
    else if (chosen === undefined) unmapped.push(field);
    else {
      const message = `The file has no header ${quoted(chosen)} for ${name}.`;
      problems.push({ field: name, message: message + suggestion(chosen, headers) });
    }
  }
  const free = headers
    .map((header, index) => ({ header, index }))
    .filter(({ header, index }) => header && !columns.some((it) => it.index === index));
  const suggestions = suggestColumns(unmapped, free, sample);
  const warnings: string[] = [];
  for (const { name, required } of unmapped) {
    const near = suggestions.get(name);
    const option = setting(worded, 'column', near === undefined ? 'HEADER' : quoted(near), name);
    const isForm = worded.wording === 'form';
    if (required) {
      const fix = isForm ? 'Choose one.' : `Name one: ${option}`;
      problems.push({ field: name, message: `The required field ${name} has no column. ${fix}` });
    } else if (near !== undefined) {
      const fix = isForm ? 'choose it there.' : `add ${option}`;
      warnings.push(`The column ${quoted(near)} is not read. If it holds ${name}, ${fix}`);
    }
  }
  return { columns, unused: free.map(({ header }) => header), warnings, problems, suggestions };
}

/** The columns that a field's name, or the header chosen for it, could mean. */
export function candidates(headers: string[], name: string, chosen?: string) {
  const all = headers.map((header, index) => ({ header, index }));
  const exact = all.filter(({ header }) => header === chosen);
  if (exact.length > 0) return exact;
  return all.filter(({ header }) => simplify(header) === simplify(chosen ?? name));
}

export function listHeaders(headers: string[]): string {
  const listed = headers.slice(0, HEADERS_LISTED).map(quoted).join(', ');
  const more = headers.length - HEADERS_LISTED;
  return more > 0 ? `${listed} and ${more} more` : listed;
}
