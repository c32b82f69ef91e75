import type { Item } from '../source/item.ts';
import type { ReviewTerms } from '../types.ts';

const SECONDS = { second: 1, minute: 60, hour: 3_600, day: 86_400 };
const PERIOD = /^([1-9]\d{0,2}) (second|minute|hour|day)s?$/;

const DEFAULTS: ReviewTerms = {
  dueSeconds: 24 * SECONDS.hour,
  claimSeconds: 30 * SECONDS.minute,
  informationSeconds: 14 * SECONDS.day,
  commentRequired: false,
};

export function compileReview(item: Item | undefined): ReviewTerms {
  const given = item?.settings([], ['dueIn', 'claimFor', 'informationDueIn', 'commentRequired']);
  return {
    dueSeconds: readPeriod(given?.dueIn) ?? DEFAULTS.dueSeconds,
    claimSeconds: readPeriod(given?.claimFor) ?? DEFAULTS.claimSeconds,
    informationSeconds: readPeriod(given?.informationDueIn) ?? DEFAULTS.informationSeconds,
    commentRequired: given?.commentRequired?.flag() ?? DEFAULTS.commentRequired,
  };
}

export function readPeriod(item: Item | undefined): number | null {
  const text = item?.matching(
    PERIOD,
    'from 1 to 999 seconds, minutes, hours or days, like 4 hours',
  );
  const [, count, unit] = PERIOD.exec(text ?? '') ?? [];
  return unit ? Number(count) * SECONDS[unit as keyof typeof SECONDS] : null;
}
