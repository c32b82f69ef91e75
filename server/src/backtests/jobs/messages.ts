import type { FileOptions } from '../file-layout.ts';
import type { LabelledCase } from '../repayment-labels.ts';
import type { Findings } from '../report/types.ts';

/** What a backtest's thread starts with. It gets no key and no connection, and asks for its data. */
export interface Task {
  candidate: string;
  baseline: string | null;
  lowerIsSafer: boolean;
  input:
    | { file: FileOptions; sizeBytes: number; chunkBytes: number }
    | { applications: number; hasRepayments: boolean };
}

export type FromThread =
  | { kind: 'chunk'; number: number }
  | { kind: 'cases' }
  | { kind: 'progress'; rowsDone: number; rowsTotal: number }
  | { kind: 'done'; findings: Findings }
  | { kind: 'refused'; message: string };

/** The answers to a thread's questions. Null means that there is no more. */
export interface Answers {
  chunk: Uint8Array;
  cases: LabelledCase[] | null;
}
