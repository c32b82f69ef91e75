import { open, stat } from 'node:fs/promises';
import { OperatorError } from '../support/errors.ts';
import { formatProblem, type SheetFormat, type SheetRows, sheetBytes } from './export/sheet.ts';

/** Writes rows to the file that `--out` names, as XLSX if its name says so, and otherwise as CSV. */
export async function writeResults(
  path: string,
  source: { path: string; rowCount: number },
  rows: SheetRows,
): Promise<void> {
  const [read, existing] = await Promise.all([stat(source.path), stat(path).catch(() => null)]);
  if (existing?.ino === read.ino && existing.dev === read.dev) {
    throw new OperatorError('--out names the file that is being imported. Choose another.');
  }
  const format: SheetFormat = /\.xlsx$/i.test(path) ? 'xlsx' : 'csv';
  const problem = formatProblem(format, source.rowCount);
  if (problem) throw new OperatorError(problem);
  const cannotWrite = (error: NodeJS.ErrnoException): never => {
    throw new OperatorError(
      `Cannot write the results to ${path} (${error.code}). ` +
        'Give --out a file in a folder that exists, has room and may be written to.',
    );
  };
  await using file = await open(path, 'w').catch(cannotWrite);
  for await (const bytes of sheetBytes(format, rows))
    await file.appendFile(bytes).catch(cannotWrite);
}
