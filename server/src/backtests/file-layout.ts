import type { Match } from '../import/columns.ts';
import { matchFile, type OpenedFile, openMapped } from '../import/mapping/open-mapped.ts';
import type { ReadingOptions } from '../import/options.ts';
import type { ByteSource } from '../import/table.ts';
import type { FieldDefinition, Policy } from '../policy/index.ts';
import { OperatorError } from '../support/errors.ts';
import { decisionFields } from './needed-fields.ts';
import { RepaymentColumn, type RepaymentOptions } from './repayment-column.ts';
import type { Policies } from './run.ts';

export type FileOptions = ReadingOptions & RepaymentOptions;

export interface Layout {
  file: OpenedFile;
  /** What a backtest reads: decision and monitoring fields. Required ones need a column. */
  fields: FieldDefinition[];
  match: Match;
  repayment: RepaymentColumn | null;
  /** Null also where the file lacks a column that the baseline needs. */
  baseline: Policy | null;
}

/** A field that both policies declare is read as the candidate declares it. */
function fieldsOf(
  { candidate, baseline }: Policies,
  pick: (policy: Policy) => FieldDefinition[],
): FieldDefinition[] {
  const own = pick(candidate);
  const others = (baseline ? pick(baseline) : []).filter(
    ({ name }) => !own.some((it) => it.name === name),
  );
  return [...own, ...others.map((field) => ({ ...field, required: false }))];
}

function fieldsToRead(policy: Policy): FieldDefinition[] {
  const monitoring = policy.fields.filter((field) => field.class === 'monitoring');
  return [...decisionFields(policy), ...monitoring.map((field) => ({ ...field, required: false }))];
}

/** Finds the columns as far as it can. What is wrong is among the match's problems. */
export async function layOut(
  bytes: ByteSource,
  policies: Policies,
  options: FileOptions,
): Promise<Layout> {
  const { baseline } = policies;
  // Any declared field may be named, so that the options of an import serve here unchanged.
  const file = await openMapped(
    bytes,
    fieldsOf(policies, (policy) => policy.fields),
    options,
  );
  const fields = fieldsOf(policies, fieldsToRead);
  const match = matchFile(file, fields);
  const lacking = (baseline ? decisionFields(baseline) : [])
    .filter(({ name, required }) => required && !match.columns.some((it) => it.field.name === name))
    .map(({ name }) => name);
  if (lacking.length > 0) {
    match.warnings.push(
      `Nothing is compared, because the baseline needs a column for ${lacking.join(', ')}.`,
    );
  }
  let repayment: RepaymentColumn | null = null;
  try {
    repayment = RepaymentColumn.find(file.table.headers, options);
  } catch (error) {
    if (!(error instanceof OperatorError)) throw error;
    match.problems.push({ field: '', message: error.message });
  }
  return { file, fields, match, repayment, baseline: lacking.length > 0 ? null : baseline };
}
