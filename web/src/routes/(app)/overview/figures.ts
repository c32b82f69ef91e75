import { formatDuration } from '#lib/format/times.ts';

const percent = new Intl.NumberFormat('en', { style: 'percent', minimumFractionDigits: 1 });

/** A dash where there is nothing to take a rate of. A rare thing must not read as never. */
export function formatRate(rate: number | null): string {
  if (rate === null) return '–';
  return rate > 0 && rate < 0.0005 ? '<0.1%' : percent.format(rate);
}

export const formatSpan = (ms: number | null): string => (ms === null ? '–' : formatDuration(ms));
