import { candidates, simplify } from '../../import/columns.ts';
import type { ByteSource } from '../../import/table.ts';
import {
  compilePolicy,
  type FieldDefinition,
  nearestName,
  type Policy,
  PolicyError,
} from '../../policy/index.ts';
import type { Catalog, PolicyVersion } from '../../products/catalog.ts';
import { accepted, OperatorError, type Result, refused, refusedAll } from '../../support/errors.ts';
import { checkText } from '../../support/text.ts';
import { type FileOptions, layOut, openFileFor } from '../file-layout.ts';
import type { Policies } from '../run.ts';

export interface Comparison extends Policies {
  live: PolicyVersion | null;
}

export interface FieldColumn {
  field: FieldDefinition;
  header: string | null;
  suggestion: string | null;
}

/** What a form needs in order to map a file's columns. It holds no cell under the header. */
export interface ColumnPreview {
  headers: string[];
  headerLine: number;
  fields: FieldColumn[];
  problems: string[];
  warnings: string[];
}

/** Compiles a candidate, and finds the live version that it would replace. */
export async function compare(catalog: Catalog, source: string): Promise<Result<Comparison>> {
  const unstorable = checkText('source', source, { maxLength: source.length, required: true });
  if (unstorable.length > 0) return refusedAll(unstorable);
  let candidate: Policy;
  try {
    candidate = compilePolicy(source);
  } catch (error) {
    if (!(error instanceof PolicyError)) throw error;
    return refusedAll(
      error.faults.map(({ line, column, message }) => ({
        code: 'INVALID',
        field: ['source'],
        message: `Line ${line}, column ${column}: ${message}`,
      })),
    );
  }
  const product = await catalog.productByKey(candidate.product);
  const live = product?.liveVersionId ? await catalog.liveVersion(product) : null;
  // The changed cases would show each one's value.
  const monitored = live?.policy.fields.find(
    ({ name, class: kind }) =>
      kind === 'monitoring' &&
      candidate.fields.some(
        (it) => it.class === 'decision' && simplify(it.name) === simplify(name),
      ),
  );
  if (monitored) {
    return refused(
      'NOT_ALLOWED',
      'source',
      `${monitored.name} is a monitoring field of the live version, so a backtest cannot decide on it.`,
    );
  }
  return accepted({ candidate, baseline: live?.policy ?? null, live });
}

export async function previewColumns(
  head: ByteSource,
  policies: Policies,
  options: FileOptions,
): Promise<Result<ColumnPreview>> {
  const unstorable = Object.values(options)
    .flat(2)
    .flatMap((value) => (typeof value === 'string' ? checkText('file', value) : []));
  if (unstorable.length > 0) return refusedAll(unstorable.slice(0, 1));
  const file = await openFileFor(head, policies, options).catch(messageOf);
  if (typeof file === 'string') return refused('INVALID', 'file', file);
  const { headers, headerLine } = file.table;
  const found = file.fields.map((field) => {
    const [first, ...others] = candidates(headers, field.name, file.choices.get(field.name));
    return { field, header: first && others.length === 0 ? first.header : null };
  });
  const unused = headers.filter((header) => header && !found.some((it) => it.header === header));
  const near = ({ name, label }: FieldDefinition) =>
    nearestName(name, unused) ?? nearestName(label, unused);
  const fields = found.map((it) => ({
    ...it,
    suggestion: it.header === null ? near(it.field) : null,
  }));
  try {
    const { warnings } = layOut(file, policies, options);
    return accepted({ headers, headerLine, fields, problems: [], warnings });
  } catch (error) {
    const problems = messageOf(error)
      .split('\n')
      .filter((line) => !line.startsWith('The headers'));
    return accepted({ headers, headerLine, fields, problems, warnings: file.table.warnings });
  }
}

function messageOf(error: unknown): string {
  if (error instanceof OperatorError) return error.message;
  throw error;
}
