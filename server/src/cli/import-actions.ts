import { SingleBar } from 'cli-progress';
import { listHeaders } from '../import/columns.ts';
import type { SheetRows } from '../import/export/sheet.ts';
import { openFile } from '../import/file.ts';
import { describePreview, suggestedOptions } from '../import/mapping/describe.ts';
import { fromFieldMappings } from '../import/mapping/field-mappings.ts';
import { mapFile, matchFile, type OpenedFile, openMapped } from '../import/mapping/open-mapped.ts';
import { previewColumns, previewRows } from '../import/mapping/preview.ts';
import { type ReadingOptions, withSaved } from '../import/options.ts';
import { type Plan, type Product, planImport } from '../import/plan.ts';
import { dryRunOn, fetchProduct, submitTo } from '../import/remote.ts';
import { fetchMapping, saveMapping } from '../import/remote-mappings.ts';
import { describeSummary, Warnings } from '../import/report.ts';
import {
  addResult,
  emptySummary,
  RESULT_HEADERS,
  resultCells,
  type Summary,
} from '../import/results.ts';
import { writeResults } from '../import/results-file.ts';
import type { Submit } from '../import/submit.ts';
import { OperatorError } from '../support/errors.ts';
import { Client } from './client.ts';
import { callersPath } from './paths.ts';

export interface ImportOptions extends ReadingOptions {
  product?: string;
  mapping?: string;
  saveMapping?: string;
  acceptSuggestions?: boolean;
  preview?: boolean;
  dryRun?: boolean;
  out?: string;
  json?: boolean;
}

export async function runImport(name: string, given: ImportOptions): Promise<void> {
  const path = callersPath(name);
  const bytes = await openFile(path);
  using client = Client.fromEnvironment();
  const saved = given.mapping === undefined ? null : await fetchMapping(client, given.mapping);
  const key = given.product ?? saved?.productKey;
  if (key === undefined) throw new OperatorError('Name the product to apply for: --product KEY.');
  const product = await fetchProduct(client, key);
  let file = await openMapped(bytes, product.fields, withSaved(saved?.options ?? {}, given));
  if (given.acceptSuggestions)
    file = await openMapped(bytes, product.fields, withSuggestions(file, product));
  if (given.saveMapping !== undefined) {
    mapFile(file, product.fields);
    await saveMapping(client, given.saveMapping, key, file.options);
    console.error(`The mapping is saved. To use it, give --mapping "${given.saveMapping}".`);
  }
  if (given.preview) return preview(file, product, given);

  const plan = await planImport(bytes, file, product);
  for (const warning of plan.warnings) console.error(warning);
  const summary = emptySummary();
  const submit = given.dryRun ? dryRunOn(client, key) : submitTo(client, key);
  const rows = resultRows(plan, submit, file.table.headers, summary, given);
  const outPath = given.out && callersPath(given.out);
  if (outPath) await writeResults(outPath, { path, rowCount: plan.rowCount }, rows);
  else for await (const _ of rows);

  if (summary.undecided) process.exitCode = 1;
  if (given.dryRun) console.error('This was a dry run. No application was stored.');
  if (given.json) return console.log(JSON.stringify(summary));
  console.log(describeSummary(summary));
  const { unused } = plan.mapping;
  if (unused.length > 0) console.log(`Columns not read: ${listHeaders(unused)}.`);
  if (outPath) console.log(`Each row's result is in ${outPath}.`);
}

/** An optional field is left out: nothing would show that a guess at it was wrong. */
function withSuggestions(file: OpenedFile, { fields }: Product): ReadingOptions {
  const columns = previewColumns(file, fields, matchFile(file, fields)).fields;
  const taken = columns.filter(({ field, suggestion }) => field.required && suggestion);
  if (taken.length > 0) console.error(`Taking ${taken.map(suggestedOptions).join(' ')}`);
  const mappings = taken.map(({ field, suggestion }) => ({ field: field.name, ...suggestion }));
  return withSaved(fromFieldMappings(mappings), file.options);
}

async function preview(file: OpenedFile, product: Product, { json }: ImportOptions): Promise<void> {
  const match = matchFile(file, product.fields);
  const columns = previewColumns(file, product.fields, match);
  const sample = match.problems.length > 0 ? null : await previewRows(file, match, product);
  if (!json) return console.log(describePreview(columns, sample));
  const fields = columns.fields.map((it) => ({ ...it, field: it.field.name }));
  const rows = sample?.rows.map(({ line, fields, faults }) => ({ line, fields, faults }));
  console.log(JSON.stringify({ ...columns, fields, sample: sample && { ...sample, rows } }));
}

/** Runs the import as the rows of its results file are read, and counts them in `summary`. */
async function* resultRows(
  plan: Plan,
  submit: Submit,
  headers: string[],
  summary: Summary,
  { out, dryRun }: ImportOptions,
): SheetRows {
  const warnings = new Warnings();
  // The bar draws nothing where stderr is not a terminal.
  const bar = new SingleBar({
    format: '{bar} {value}/{total} rows, {eta_formatted} left',
    stream: process.stderr,
    linewrap: true,
    clearOnComplete: true,
  });
  yield [[...RESULT_HEADERS, ...headers]];
  bar.start(plan.rowCount, 0);
  try {
    for await (const results of plan.run(submit)) {
      for (const result of results) {
        addResult(summary, result);
        warnings.add(result);
      }
      bar.increment(results.length);
      if (out)
        yield results.map((it) => [
          ...resultCells(it),
          ...headers.map((_, at) => it.row.cells[at] ?? ''),
        ]);
    }
  } catch (error) {
    if (!(error instanceof OperatorError) || dryRun) throw error;
    throw new OperatorError(
      `${error.message}\nThe import stopped after ${summary.rows} of ${plan.rowCount} rows. ` +
        'The same command continues it, and submits no row twice.',
    );
  } finally {
    bar.stop();
    for (const warning of warnings.describe()) console.error(warning);
  }
}
