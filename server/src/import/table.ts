/** What every file format is read into. Nothing past this point knows the format. */

/** `line` is where the record starts in the file, counted from 1. */
export type TableRecord = { line: number; cells: string[] } | { line: number; fault: string };

export interface Table {
  headers: string[];
  headerLine: number;
  /**
   * The records under the header, without blank ones. Each call reads from the start. They come
   * in batches, because a promise per record costs more than reading it.
   */
  batches(): AsyncIterable<TableRecord[]>;
  /** What the reader had to assume, for a person to check. */
  warnings: string[];
}

/** A file's bytes, from the start on each call, so that no pass has to hold them all. */
export type ByteSource = () => AsyncIterable<Uint8Array>;

/** How many of a row's cells name a wanted column. It tells the header from a title above it. */
export type HeaderScore = (cells: string[]) => number;
