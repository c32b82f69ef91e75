/** `Monthly income`, `monthly_income` and `MONTHLY.INCOME` are one name. */
export function simplify(name: string): string {
  const folded = name.normalize('NFKC').toLowerCase();
  return folded.replace(/[^\p{L}\p{N}]/gu, '') || folded;
}
