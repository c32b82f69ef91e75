import { distance } from 'fastest-levenshtein';

const ECHO_LENGTH = 64;

/** The candidate that `name` is most likely a slip for, or null if none is close. */
export function nearestName(name: string, candidates: Iterable<string>): string | null {
  if (name.length > 2 * ECHO_LENGTH) return null;
  const wanted = name.toLowerCase();
  let nearest: string | null = null;
  let nearestDistance = Number.POSITIVE_INFINITY;
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    const edits = distance(wanted, known);
    const isSlip = edits <= Math.max(2, known.length / 3) && edits < known.length;
    const isPart = wanted.length >= 4 && known.includes(wanted);
    if ((isSlip || isPart) && edits < nearestDistance) {
      nearest = candidate;
      nearestDistance = edits;
    }
  }
  return nearest;
}

/** A sentence to append to a message, or nothing if no candidate is close. */
export function suggestion(name: string, candidates: Iterable<string>): string {
  const nearest = nearestName(name, candidates);
  return nearest === null ? '' : ` Did you mean ${quoted(nearest)}?`;
}

/** Someone else's text, made short and safe to store and to print. */
export function printable(text: string, maxLength = ECHO_LENGTH): string {
  const shortened = text.length > maxLength ? `${text.slice(0, maxLength)}…` : text;
  return shortened.toWellFormed().replace(/\p{Cc}/gu, '\uFFFD');
}

export function quoted(text: string): string {
  return `"${printable(text)}"`;
}

/** `debtToIncome` and `debt_to_income` both give "Debt to income". */
export function inWords(name: string): string {
  const words = name.replace(/([a-z0-9])([A-Z])/g, '$1 $2').replaceAll('_', ' ');
  return words.charAt(0).toUpperCase() + words.slice(1).toLowerCase();
}
