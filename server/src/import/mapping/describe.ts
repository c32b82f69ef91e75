import { printable, quoted } from '../../policy/text.ts';
import { describeFault } from '../report.ts';
import type { ColumnPreview, FieldColumn, RowPreview } from './preview.ts';

const FORMATS = { csv: 'Delimited text', xlsx: 'A workbook', json: 'JSON' };

/** The options that would take a suggestion, as a shell takes them. */
export function suggestedOptions({ field: { name }, suggestion }: FieldColumn): string {
  if (!suggestion) return '';
  const header = printable(suggestion.header, 255);
  const word = /^[\w.-]+$/.test(header) ? header : `'${header.replaceAll("'", "'\\''")}'`;
  const units = suggestion.units.map((unit) => ` --unit ${name}=${unit}`);
  return `--column ${name}=${word}${units.join('')}`;
}

/** A preview, for a person to read. */
export function describePreview(columns: ColumnPreview, sample: RowPreview | null): string {
  const { format, sheet, headers, fields, problems, warnings } = columns;
  const shown = fields.filter((it) => it.field.required || it.header || it.suggestion);
  const lines = [
    `${FORMATS[format]}${sheet ? `, sheet ${quoted(sheet)}` : ''}. Columns: ${headers.map(quoted).join(', ')}.`,
    '',
    ...aligned(shown.map((it) => [it.field.name, sourceOf(it, sample)])),
    ...[...problems.map(({ message }) => message), ...warnings].flatMap((it, at) =>
      at ? it : ['', it],
    ),
  ];
  return [...lines, ...(sample ? describeRows(sample, fields) : [])].join('\n');
}

function sourceOf(column: FieldColumn, sample: RowPreview | null): string {
  const { field, header, suggestion, unknownWords } = column;
  if (suggestion) return `no column. Suggested: ${suggestedOptions(column)}`;
  if (header === null)
    return sample?.rows[0]?.fields[field.name] === undefined ? 'no column' : 'a constant';
  if (unknownWords.length === 0) return quoted(header);
  return `${quoted(header)}. Translate ${unknownWords.map(quoted).join(', ')} with --value ${field.name}:WORD=VALUE`;
}

function describeRows({ rows, rowsChecked, rowsRefused }: RowPreview, fields: FieldColumn[]) {
  const names = fields
    .map(({ field }) => field.name)
    .filter((name) => rows.some((row) => name in row.fields));
  const cells = rows.map(({ line, fields }) => [
    String(line),
    ...names.map((name) => printable(String(fields[name] ?? ''), 30)),
  ]);
  return [
    '',
    ...aligned([['line', ...names], ...cells]),
    '',
    `Of the first ${rowsChecked} rows, ${rowsRefused} would be refused.`,
    ...rows.flatMap(({ faults }) => faults.map((fault) => `  ${describeFault(fault)}`)),
  ];
}

function aligned(rows: string[][]): string[] {
  const widths = rows[0]?.map((_, at) => Math.max(...rows.map((row) => row[at]?.length ?? 0)));
  return rows.map((row) =>
    `  ${row.map((cell, at) => cell.padEnd(widths?.[at] ?? 0)).join('  ')}`.trimEnd(),
  );
}
