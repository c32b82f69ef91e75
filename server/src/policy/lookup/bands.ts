import { Exact } from '../exact.ts';
import { Failure, type Result } from '../expression/term.ts';
import type { Bins, Row, Subject } from './bins.ts';

/** From `from`, included, up to `below`, left out. Null is an open end. */
interface Band {
  from: Exact | null;
  below: Exact | null;
}

const ONE = Exact.of(1n);
const NOT_A_NUMBER = new Failure('a band needs a number');

/** Bins for a number: bands that run from low to high, each starting where the last one ends. */
export function compileBands(subject: Subject, rows: Row[]): Bins {
  const bands = rows.map(({ settings }): Band => {
    settings.is?.fault('A number falls into a band. Use "from" and "below".');
    return { from: settings.from?.number() ?? null, below: settings.below?.number() ?? null };
  });
  const isReadable = rows.every(
    ({ settings: { from, below, is } }, index) =>
      !is && !from === !bands[index]?.from && !below === !bands[index]?.below,
  );
  if (isReadable) checkCoverage(subject, rows, bands);
  const edges = bands.slice(1).flatMap(({ from }) => from ?? []);
  return {
    bins: bands.map((band, index) => ({
      label: inWords(subject, band),
      result: rows[index]?.result,
    })),
    find: (value) => positionAmong(edges, value),
  };
}

function checkCoverage({ term: { field } }: Subject, rows: Row[], bands: Band[]): void {
  const lowest = Exact.parse(field?.min ?? field?.above ?? '');
  const highest = Exact.parse(field?.max ?? '');
  for (const [index, { from, below }] of bands.entries()) {
    const row = rows[index];
    const start = row?.settings.from ?? row?.item;
    const previous = bands[index - 1];
    if (from && below && from.compare(below) >= 0) {
      row?.settings.below?.fault(`No number is at least ${from} and below ${below}.`);
    }
    if (!previous) {
      if (from && !(lowest && from.compare(lowest) <= 0)) {
        start?.fault(`There is a gap below ${from}. Leave "from" out of the first band.`);
      }
    } else if (!from || !previous.below || from.compare(previous.below) < 0) {
      start?.fault('This band overlaps the one before. Start it "from" where that one ends.');
    } else if (from.compare(previous.below) > 0) {
      start?.fault(`There is a gap from ${previous.below} to ${from}.`);
    }
    if (index === bands.length - 1 && below && !(highest && below.compare(highest) > 0)) {
      row?.settings.below?.fault(
        `There is a gap from ${below}. Leave "below" out of the last band.`,
      );
    }
  }
}

/** How many of the edges the value has reached. */
function positionAmong(edges: Exact[], value: Result): number | Failure {
  if (!(value instanceof Exact)) return NOT_A_NUMBER;
  let low = 0;
  let high = edges.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (value.compare(edges[middle] ?? value) >= 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

function inWords({ term }: Subject, { from, below }: Band): string {
  const shown = (edge: Exact) => (term.format === 'percent' ? asPercent(edge) : String(edge));
  if (!below) return from ? `${shown(from)} or more` : 'any';
  if (!from) return `under ${shown(below)}`;
  if (
    term.field?.type === 'integer' &&
    from.isInteger() &&
    below.isInteger() &&
    below.compare(from) > 0
  ) {
    const last = below.minus(ONE);
    return last.compare(from) === 0 ? shown(from) : `${shown(from)} to ${shown(last)}`;
  }
  return `${shown(from)} to under ${shown(below)}`;
}

function asPercent(edge: Exact): string {
  const percent = Exact.parse(`${edge.numerator * 100n}/${edge.denominator}`);
  return percent ? `${percent}%` : String(edge);
}
