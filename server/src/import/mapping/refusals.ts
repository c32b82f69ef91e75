import { accepted, OperatorError, type Result, refused, refusedAll } from '../../support/errors.ts';
import { checkText } from '../../support/text.ts';
import type { ReadingOptions } from '../options.ts';
import { SheetInDoubt } from '../sheet-in-doubt.ts';
import type { ColumnPreview } from './preview.ts';

const MAX_ENTRIES = 2_000;

/** Runs `read` if the options can be stored, and turns what it cannot read into a refusal. */
export async function orRefusal<Value>(
  field: string,
  options: ReadingOptions,
  read: () => Promise<Value>,
): Promise<Result<Value>> {
  const texts = Object.values(options)
    .flat(2)
    .filter((value) => typeof value === 'string');
  if (texts.length > MAX_ENTRIES) return refused('INVALID', field, 'There are too many options.');
  const unstorable = texts.flatMap((text) => checkText(field, text));
  if (unstorable.length > 0) return refusedAll(unstorable.slice(0, 1));
  try {
    return accepted(await read());
  } catch (error) {
    if (error instanceof OperatorError) return refused('INVALID', field, error.message);
    throw error;
  }
}

/** A workbook whose sheet is in doubt has a preview too: the sheets to choose from. */
export function sheetsToChooseFrom(error: unknown): ColumnPreview {
  if (!(error instanceof SheetInDoubt)) throw error;
  const problems = [{ field: '', message: error.message }];
  const nothing = { sheet: null, headers: [], headerLine: 0, fields: [], warnings: [] };
  return { format: 'xlsx', sheets: error.sheets, problems, ...nothing };
}

export function refusalOf({ problems }: ColumnPreview): Result<never> | null {
  const faults = problems.flatMap(({ message }) => refused('INVALID', 'file', message).userErrors);
  return faults.length > 0 ? refusedAll(faults) : null;
}
