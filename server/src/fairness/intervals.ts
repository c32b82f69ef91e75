import type { Count } from './groups.ts';

/** The normal quantile for 95% confidence. */
const Z = 1.959964;

export interface Interval {
  low: number;
  high: number;
}

/** Wilson's score interval, which stays sound for few cases and for rates near 0 or 1. */
export function rateInterval({ cases, approved }: Count): Interval {
  const centre = (approved + Z ** 2 / 2) / (cases + Z ** 2);
  const reach =
    (Z * Math.sqrt((approved * (cases - approved)) / cases + Z ** 2 / 4)) / (cases + Z ** 2);
  return {
    low: approved === 0 ? 0 : centre - reach,
    high: approved === cases ? 1 : centre + reach,
  };
}

/** The interval on the ratio's logarithm. Half a case is added, so that a count of 0 has one too. */
export function ratioInterval(group: Count, reference: Count): Interval {
  const rate = ({ cases, approved }: Count) => (approved + 0.5) / (cases + 0.5);
  const variance = ({ cases, approved }: Count) => 1 / (approved + 0.5) - 1 / (cases + 0.5);
  const ratio = rate(group) / rate(reference);
  const factor = Math.exp(Z * Math.sqrt(variance(group) + variance(reference)));
  return { low: group.approved === 0 ? 0 : ratio / factor, high: ratio * factor };
}
