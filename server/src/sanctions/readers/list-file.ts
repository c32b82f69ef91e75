import { OperatorError } from '../../support/errors.ts';
import type { Party } from '../party.ts';

export interface ListFile {
  name: string;
  bytes: Buffer;
}

export interface DecodedFile extends ListFile {
  text: string;
  /** What had to be assumed to decode it. */
  notes: string[];
}

/** What one list's files hold. */
export interface ListContent {
  parties: Party[];
  warnings: string[];
  /** The publisher's own date for it. */
  publishedOn?: string;
}

/** Of all live lists together: each server holds them in memory. */
export const MAX_LIVE_NAMES = 150_000;
export const MAX_NAME_LENGTH = 500;
export const MAX_REMARKS_LENGTH = 1_000;

export function faultAt(line: number, problem: string): OperatorError {
  return new OperatorError(`Line ${line}: ${problem}`);
}

/** Says which file a refusal is about. */
export async function inFile<Value>(
  { name }: ListFile,
  read: () => Promise<Value>,
): Promise<Value> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof OperatorError ? new OperatorError(`${name}: ${error.message}`) : error;
  }
}
