import { bareText, readCell } from '../import/cells/read-cell.ts';
import { candidates, simplify } from '../import/columns.ts';
import type { Row } from '../import/rows.ts';
import { setting, type Worded } from '../import/wording.ts';
import type { FieldDefinition } from '../policy/index.ts';
import { quoted, suggestion } from '../policy/text.ts';
import { OperatorError } from '../support/errors.ts';

const YES_OR_NO = { type: 'boolean', choices: null } as FieldDefinition;
const NO_CONVENTIONS = { stated: {}, inferred: {} };

export interface RepaymentOptions extends Worded {
  badColumn?: string;
  /** The words of a status column. Without them, the column holds yes or no. */
  badValue?: string[];
  goodValue?: string[];
  lowerIsSafer?: boolean;
}

/** Reads whether each loan went bad. */
export class RepaymentColumn {
  readonly #header: string;
  readonly #index: number;
  readonly #words: Map<string, boolean>;
  readonly #wordOptions: string;
  #unread: { line: number; count: number } | null = null;

  private constructor(
    header: string,
    index: number,
    words: Map<string, boolean>,
    wordOptions: string,
  ) {
    this.#header = header;
    this.#index = index;
    this.#words = words;
    this.#wordOptions = wordOptions;
  }

  /** Null if the options name none. */
  static find(headers: string[], options: RepaymentOptions): RepaymentColumn | null {
    const { badColumn, badValue = [], goodValue = [] } = options;
    const columnOption = setting(options, 'bad-column');
    const wordOptions = `${setting(options, 'bad-value')} and ${setting(options, 'good-value')}`;
    if (badColumn === undefined) {
      if (badValue.length + goodValue.length === 0) return null;
      throw new OperatorError(`${wordOptions} need ${columnOption}.`);
    }
    // Taking every other word as good would count a loan that is still running as repaid.
    if (badValue.length > 0 !== goodValue.length > 0) {
      throw new OperatorError(`Give both ${wordOptions}. Other words count as unknown.`);
    }
    const words = new Map(goodValue.map((word) => [simplify(word), false]));
    for (const word of badValue) {
      if (words.get(simplify(word)) === false) {
        throw new OperatorError(`${quoted(word)} is given as both a bad and a good value.`);
      }
      words.set(simplify(word), true);
    }
    const [found, ...others] = candidates(headers, badColumn, badColumn);
    if (found && others.length === 0)
      return new RepaymentColumn(found.header, found.index, words, wordOptions);
    const problem = found
      ? `more than one header is ${quoted(badColumn)}. Rename one.`
      : `the file has no header ${quoted(badColumn)}.${suggestion(badColumn, headers)}`;
    throw new OperatorError(`${columnOption}: ${problem}`);
  }

  /** Null where it is not known. */
  read({ line, cells }: Row): boolean | null {
    const text = bareText(cells[this.#index] ?? '');
    const named = this.#words.size > 0 ? this.#words.get(simplify(text)) : undefined;
    if (named !== undefined) return named;
    const reading = readCell(text, YES_OR_NO, NO_CONVENTIONS);
    if (reading === null) return null;
    if ('value' in reading && this.#words.size === 0) return reading.value === true;
    this.#unread ??= { line, count: 0 };
    this.#unread.count += 1;
    return null;
  }

  warnings(): string[] {
    if (!this.#unread) return [];
    const { line, count } = this.#unread;
    const where = `Line ${line}${count > 1 ? ` and ${(count - 1).toLocaleString('en')} more` : ''}`;
    const problem =
      this.#words.size > 0
        ? 'is neither a bad nor a good value, so repayment counts as unknown.'
        : `is neither yes nor no, so repayment counts as unknown. For words, give ${this.#wordOptions}.`;
    return [`${where}: ${quoted(this.#header)} ${problem}`];
  }
}
