import { OperatorError } from '../support/errors.ts';

/** A workbook's sheet must be named. It carries the names, for a form to offer. */
export class SheetInDoubt extends OperatorError {
  readonly sheets: string[];

  constructor(message: string, sheets: string[]) {
    super(message);
    this.sheets = sheets;
  }
}
