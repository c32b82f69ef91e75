import type { Stated, Unit } from './cells/conventions.ts';

/** What a person says about a file, in a command's options or through the API. */
export interface ReadingOptions
  extends Pick<Stated, 'decimal' | 'dateOrder' | 'dateSystem' | 'range'> {
  /** Pairs of a field and the header of its column. */
  column?: [string, string][];
  unit?: [string, Unit][];
  encoding?: string;
}
