/** What every file format is read into. Nothing past this point knows the format. */

export type FileFormat = 'csv' | 'xlsx' | 'json';

/**
 * What a format knows of a cell beyond its text. A `number` is written with a decimal point,
 * whatever the habits of the file's text cells. The others hold nothing that can be read.
 */
export type CellKind = 'number' | 'error' | 'uncalculated' | 'list';

export interface Cells {
  /** Where the record starts in the file, counted from 1. No two records share one. */
  line: number;
  cells: string[];
  /** By the cell's index. Absent for plain text. */
  kinds?: (CellKind | undefined)[];
}

export type TableRecord = Cells | { line: number; fault: string };

export interface Table {
  format: FileFormat;
  headers: string[];
  headerLine: number;
  delimiter?: string;
  /**
   * The records under the header, without blank ones. Each call reads from the start. They come
   * in batches, because a promise per record costs more than reading it.
   */
  batches(): AsyncIterable<TableRecord[]>;
  /** What the reader had to assume, for a person to check. Reading the records can add to it. */
  warnings: string[];
  workbook?: { sheet: string; sheets: string[]; dateSystem: '1900' | '1904' };
}

/** A file that can be read at any place, as a ZIP archive must be. */
export interface Seekable {
  size: number;
  read(start: number, length: number): Promise<Uint8Array>;
}

/** A file's bytes, from the start on each call, so that no pass has to hold them all. */
export type ByteSource = (() => AsyncIterable<Uint8Array>) & { seekable?: Seekable };

/** How many of a row's cells name a wanted column. It tells the header from a title above it. */
export type HeaderScore = (cells: string[]) => number;
