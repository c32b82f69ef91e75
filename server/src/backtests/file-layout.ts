import type { Unit } from '../import/cells/conventions.ts';
import {
  byField,
  type Column,
  type ColumnChoices,
  headerScore,
  mapColumns,
} from '../import/columns.ts';
import { openTable } from '../import/open-table.ts';
import type { ReadingOptions } from '../import/options.ts';
import type { ByteSource, Table } from '../import/table.ts';
import type { FieldDefinition, Policy } from '../policy/index.ts';
import { decisionFields } from './needed-fields.ts';
import { RepaymentColumn, type RepaymentOptions } from './repayment-column.ts';
import type { Policies } from './run.ts';

export type FileOptions = ReadingOptions & RepaymentOptions;

export interface OpenedFile {
  table: Table;
  /** What a backtest reads: decision and monitoring fields. Required ones need a column. */
  fields: FieldDefinition[];
  choices: ColumnChoices;
}

export interface Layout {
  columns: Column[];
  units: Map<string, Unit>;
  repayment: RepaymentColumn | null;
  /** Null also where the file lacks a column that the baseline needs. */
  baseline: Policy | null;
  warnings: string[];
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

export async function openFileFor(
  bytes: ByteSource,
  policies: Policies,
  options: FileOptions,
): Promise<OpenedFile> {
  // Any declared field may be named, so that the options of an import serve here unchanged.
  const declared = fieldsOf(policies, (policy) => policy.fields);
  const choices = byField('--column', options.column ?? [], declared);
  const table = await openTable(bytes, headerScore(declared, choices), options);
  return { table, fields: fieldsOf(policies, fieldsToRead), choices };
}

/** Finds every column, or throws with what is wrong. */
export function layOut(
  { table, fields, choices }: OpenedFile,
  { baseline }: Policies,
  options: FileOptions,
): Layout {
  const { columns, warnings } = mapColumns(table, fields, choices);
  const fractions = fields.filter(({ type }) => type === 'fraction');
  const lacking = (baseline ? decisionFields(baseline) : [])
    .filter(({ name, required }) => required && !columns.some(({ field }) => field.name === name))
    .map(({ name }) => name);
  if (lacking.length > 0) {
    warnings.push(
      `Nothing is compared, because the baseline needs a column for ${lacking.join(', ')}.`,
    );
  }
  return {
    columns,
    units: byField('--unit', options.unit ?? [], fractions),
    repayment: RepaymentColumn.find(table.headers, options),
    baseline: lacking.length > 0 ? null : baseline,
    warnings: [...table.warnings, ...warnings],
  };
}
