import { stringify } from 'csv-stringify/sync';

/** One line of CSV, in which no cell is a formula to a spreadsheet. */
export function csvLine(cells: string[]): string {
  // A spreadsheet set to split at semicolons or tabs starts a cell after each of them.
  const guarded = cells.map((cell) => cell.trim().replace(/([;\t\r\n][\s"]*)(?=[=+@-])/g, "$1'"));
  return stringify([guarded], { escape_formulas: true });
}
