import type { FieldDefinition } from '../policy/index.ts';
import { nearestName, quoted, suggestion } from '../policy/text.ts';
import { OperatorError } from '../support/errors.ts';
import type { HeaderScore, Table } from './table.ts';

const HEADERS_LISTED = 40;

/** A field's name, to the header of the column that holds it. */
export type ColumnChoices = ReadonlyMap<string, string>;

export interface Column {
  field: FieldDefinition;
  header: string;
  index: number;
}

export interface Mapping {
  columns: Column[];
  unused: string[];
  warnings: string[];
}

/** `Monthly income`, `monthly_income` and `MONTHLY.INCOME` are one name. */
export function simplify(name: string): string {
  const folded = name.normalize('NFKC').toLowerCase();
  return folded.replace(/[^\p{L}\p{N}]/gu, '') || folded;
}

/** Keys an option's `field=value` pairs by the declared names of their fields. */
export function byField<Value>(
  option: string,
  pairs: [string, Value][],
  fields: FieldDefinition[],
): Map<string, Value> {
  const names = fields.map(({ name }) => name);
  const values = new Map<string, Value>();
  for (const [given, value] of pairs) {
    const name = names.includes(given) ? given : names.find((n) => simplify(n) === simplify(given));
    if (name === undefined) {
      throw new OperatorError(
        `${option} names ${quoted(given)}, which is not a field that it applies to.` +
          `${suggestion(given, names)} The fields are: ${names.join(', ') || 'none'}.`,
      );
    }
    if (values.has(name)) throw new OperatorError(`${option} names ${name} twice. Keep one.`);
    values.set(name, value);
  }
  return values;
}

export function headerScore(fields: FieldDefinition[], choices: ColumnChoices): HeaderScore {
  const wanted = new Set(fields.map(({ name }) => simplify(choices.get(name) ?? name)));
  return (cells) => wanted.intersection(new Set(cells.map(simplify))).size;
}

/** Finds each field's column, or throws with everything that is wrong. */
export function mapColumns(
  { headers, headerLine }: Pick<Table, 'headers' | 'headerLine'>,
  fields: FieldDefinition[],
  choices: ColumnChoices,
): Mapping {
  const columns: Column[] = [];
  const problems: string[] = [];
  const unmapped: FieldDefinition[] = [];
  for (const field of fields) {
    const chosen = choices.get(field.name);
    const found = candidates(headers, field.name, chosen);
    const [first] = found;
    if (found.length > 1) {
      const places = found.map(({ header, index }) => `${quoted(header)} (column ${index + 1})`);
      problems.push(
        `${field.name} could be ${places.join(' or ')}. ` +
          `Rename one, or give its exact header with --column ${field.name}=HEADER.`,
      );
    } else if (first) columns.push({ field, ...first });
    else if (chosen === undefined) unmapped.push(field);
    else {
      problems.push(
        `--column ${field.name}: the file has no header ${quoted(chosen)}.` +
          suggestion(chosen, headers),
      );
    }
  }
  const unused = headers.filter((header, at) => header && !columns.some((c) => c.index === at));
  const warnings: string[] = [];
  for (const { name, label, required } of unmapped) {
    const near = nearestName(name, unused) ?? nearestName(label, unused);
    const fix = `--column ${name}=${near === null ? 'HEADER' : quoted(near)}`;
    if (required) problems.push(`The required field ${name} has no column. Name one: ${fix}`);
    else if (near !== null) {
      warnings.push(`The column ${quoted(near)} is not read. If it holds ${name}, add ${fix}`);
    }
  }
  if (problems.length === 0) return { columns, unused, warnings };
  const listing = `The headers, on line ${headerLine}, are: ${listHeaders(headers)}.`;
  throw new OperatorError([...problems, listing].join('\n'));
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
