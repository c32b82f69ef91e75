import { type FileHandle, open, stat } from 'node:fs/promises';
import { stringify } from 'csv-stringify/sync';
import { OperatorError } from '../support/errors.ts';
import type { RowResult } from './results.ts';

const COLUMNS = ['line', 'result', 'application', 'reasons', 'problems'];

/** A CSV of each row's result, followed by the row's own cells. */
export class ResultsFile {
  readonly #path: string;
  readonly #file: FileHandle;
  readonly #width: number;

  private constructor(path: string, file: FileHandle, width: number) {
    this.#path = path;
    this.#file = file;
    this.#width = width;
  }

  static async create(path: string, sourcePath: string, headers: string[]): Promise<ResultsFile> {
    const [source, existing] = await Promise.all([stat(sourcePath), stat(path).catch(() => null)]);
    if (existing?.ino === source.ino && existing.dev === source.dev) {
      throw new OperatorError('--out names the file that is being imported. Choose another.');
    }
    const file = await open(path, 'w').catch((error) => cannotWrite(path, error));
    const results = new ResultsFile(path, file, headers.length);
    await results.#append([...COLUMNS, ...headers]);
    return results;
  }

  write({ row, result, applicationId, reasons, faults, warning = '' }: RowResult): Promise<void> {
    return this.#append([
      String(row.line),
      result,
      applicationId ?? '',
      reasons.join(' '),
      [...faults.map(({ message }) => message), warning].join(' '),
      ...Array.from({ length: this.#width }, (_, at) => row.cells[at] ?? ''),
    ]);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.#file.close();
  }

  async #append(cells: string[]): Promise<void> {
    // A spreadsheet set to split at semicolons or tabs starts a cell after each of them.
    const guarded = cells.map((cell) => cell.trim().replace(/([;\t\n]\s*)(?=[=+@-])/g, "$1'"));
    const text = stringify([guarded], { escape_formulas: true });
    await this.#file.appendFile(text).catch((error) => cannotWrite(this.#path, error));
  }
}

function cannotWrite(path: string, error: NodeJS.ErrnoException): never {
  throw new OperatorError(
    `Cannot write the results to ${path} (${error.code}). ` +
      'Give --out a file in a folder that exists, has room and may be written to.',
  );
}
