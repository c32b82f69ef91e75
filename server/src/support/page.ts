/** A request for part of a list. `Position` is what a cursor decodes to. */
export interface PageRequest<Position> {
  limit: number;
  after: Position | null;
  before: Position | null;
  /** Take the rows from the end of the range. They then come in reverse order. */
  fromEnd: boolean;
}
