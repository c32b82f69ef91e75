import { type Count, type FieldCounts, type Group, sumOf } from './groups.ts';
import { type Interval, rateInterval, ratioInterval } from './intervals.ts';

export const MIN_GROUP_CASES = 10;
/** With fewer approvals than this in all, or fewer others, a table would point at those people. */
export const MIN_OUTCOME_CASES = 5;

export const SCREEN_NOTE =
  'This is a screen, not a finding. A ratio below four-fifths calls for a closer look, and one ' +
  'above it does not show that lending is fair. Nothing here allows for differences in credit.';

/** The figures are null for a group that is withheld to cover a small one. */
export interface GroupScreen {
  value: string;
  cases: number | null;
  approved: number | null;
  rate: number | null;
  rateInterval: Interval | null;
  /** To the rate of the highest group. Null also where that group is withheld, or its rate is 0. */
  ratio: number | null;
  ratioInterval: Interval | null;
  belowFourFifths: boolean;
}

export interface FieldScreen {
  field: string;
  /** The group with the highest rate, of those that are large enough. */
  reference: string | null;
  groups: GroupScreen[];
  /** Null where these cases are among the suppressed. */
  unknown: Count | null;
  /** Everything that is not shown, as one sum. */
  suppressed: Count | null;
}

export function screenField(counts: FieldCounts): FieldScreen {
  const { field, groups, unknown, ungrouped } = counts;
  const all = sumOf([...groups, unknown, ungrouped]);
  const rarer = Math.min(all.approved, all.cases - all.approved);
  if (rarer > 0 && rarer < MIN_OUTCOME_CASES && unknown.cases < all.cases) {
    return { field, reference: null, groups: [], unknown: null, suppressed: all };
  }
  const large = groups.filter(isLarge).sort((a, b) => b.cases - a.cases);
  const hidden = suppress(counts, large);
  const [highest] = large.toSorted((a, b) => b.approved * a.cases - a.approved * b.cases);
  return {
    field,
    reference: highest?.value ?? null,
    groups: highest ? large.map((group) => screenGroup(group, highest, hidden)) : [],
    unknown: hidden.has(unknown) ? null : unknown,
    suppressed: hidden.size > 0 ? sumOf([...hidden]) : null,
  };
}

function isLarge({ cases }: Count): boolean {
  return cases >= MIN_GROUP_CASES;
}

/**
 * The totals give away the sum of whatever is hidden, so that sum must itself be large and of more
 * than one group. The unknown cases cover first, as they tell least; then the smallest large group.
 */
function suppress({ groups, unknown, ungrouped }: FieldCounts, large: Group[]): Set<Count> {
  const hasCases = ({ cases }: Count) => cases > 0;
  const hidden = [...groups.filter((group) => !isLarge(group)), ungrouped].filter(hasCases);
  for (const cover of [unknown, ...large.toReversed()].filter(hasCases)) {
    if (hidden.length === 0 || (hidden.length > 1 && isLarge(sumOf(hidden)))) break;
    hidden.push(cover);
  }
  return new Set(hidden);
}

function screenGroup(group: Group, highest: Group, hidden: Set<Count>): GroupScreen {
  const { value, cases, approved } = group;
  const isShown = !hidden.has(group);
  // A ratio to a withheld group would give away that group's rate.
  const hasRatio = isShown && !hidden.has(highest) && highest.approved > 0;
  return {
    value,
    cases: isShown ? cases : null,
    approved: isShown ? approved : null,
    rate: isShown ? approved / cases : null,
    rateInterval: isShown ? rateInterval(group) : null,
    ratio: hasRatio ? (approved * highest.cases) / (cases * highest.approved) : null,
    ratioInterval: hasRatio && group !== highest ? ratioInterval(group, highest) : null,
    // In whole numbers, so that exactly four-fifths is never flagged by a rounding error.
    belowFourFifths: 5 * approved * highest.cases < 4 * highest.approved * cases,
  };
}
