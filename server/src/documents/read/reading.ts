// What a reader finds in a file. It crosses a process boundary and is stored, so it is plain JSON.

/** A line of a text file, or a line of a PDF's page. Both count from 1. */
export interface Place {
  page?: number;
  line: number;
}

export type Measure =
  'MONEY_IN' | 'MONEY_OUT' | 'CLOSING_BALANCE' | 'GROSS_INCOME' | 'NET_INCOME' | 'REVENUE';

/** The time over which an amount came in or went out. */
export interface Period {
  /** An exact number, such as `3` or `6/13`. */
  months: string;
  /** Ends the phrase "1,200 ...", as in `a month`. */
  words: string;
}

export interface Figure {
  measure: Measure;
  label: string;
  /** A decimal. A balance that is owed is negative. */
  amount: string;
  /** A code or a sign, as the file has it. Null if it has none. */
  currency: string | null;
  period: Period | null;
  from: Place;
  /** For a sum, the last line that went into it. */
  to?: Place;
  /** Why it cannot stand in for a declared field. */
  obstacle?: string;
}

export interface Entry {
  place: Place;
  /** As it is written. */
  date: string;
  description: string;
  /** Negative for money out. Null where the file does not show which way it went. */
  amount: string | null;
  balance: string | null;
}

export interface Findings {
  figures: Figure[];
  entries: Entry[];
  /** How the figures were checked, and what was left out. */
  notes: string[];
}

export type Problem = 'SCANNED' | 'LOCKED' | 'BROKEN' | 'AMBIGUOUS' | 'NO_FIGURES' | 'OVER_LIMIT';

export type Reading = Findings | { problem: Problem; message: string };

/** Ends a reading without figures. Its message is for the person who attached the file. */
export class Unreadable extends Error {
  readonly problem: Problem;

  constructor(problem: Problem, message: string) {
    super(message);
    this.problem = problem;
  }
}

export function describePlace(from: Place, to: Place = from): string {
  if (from.page !== to.page) return `pages ${from.page} to ${to.page}`;
  const lines = from.line === to.line ? `line ${from.line}` : `lines ${from.line} to ${to.line}`;
  return from.page ? `page ${from.page}, ${lines}` : lines;
}
