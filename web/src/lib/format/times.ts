const relative = new Intl.RelativeTimeFormat('en', { numeric: 'always', style: 'short' });
const clock = { hour: '2-digit', minute: '2-digit', second: '2-digit', hourCycle: 'h23' } as const;
const day = { year: 'numeric', month: 'short', day: 'numeric' } as const;
const timeOfDay = new Intl.DateTimeFormat('en', clock);
const date = new Intl.DateTimeFormat('en', { ...day, timeZone: 'UTC' });
const exact = new Intl.DateTimeFormat('en', {
  ...day,
  ...clock,
  fractionalSecondDigits: 3,
  timeZoneName: 'short',
});

const UNITS: [Intl.RelativeTimeFormatUnit, number][] = [
  ['year', 365 * 86_400],
  ['month', 30 * 86_400],
  ['day', 86_400],
  ['hour', 3_600],
  ['minute', 60],
  ['second', 1],
];

export function formatRelative(at: string, nowMs: number): string {
  const gap = (Date.parse(at) - nowMs) / 1_000;
  // Else a deadline two days off would read as one day, a moment after it was set.
  const seconds = gap > 0 ? gap * 1.01 : gap;
  const unit = UNITS.find(([, size]) => Math.abs(seconds) >= size);
  if (!unit || Math.abs(seconds) < 10) return 'just now';
  return relative.format(Math.trunc(seconds / unit[1]), unit[0]).replace('.', '');
}

export const formatExact = (at: string): string => exact.format(new Date(at));

/** Spells out the ISO days in one of the server's sentences, and its instants in the viewer's time. */
export function spellOutTimes(sentence: string): string {
  return sentence.replace(/\b\d{4}-\d\d-\d\d(T[\d:.]+Z|(?=\.( |$)))/g, (at, time) =>
    time
      ? new Date(at).toLocaleString('en', { dateStyle: 'medium', timeStyle: 'short' })
      : formatDate(at),
  );
}

export const formatTimeOfDay = (atMs: number): string => timeOfDay.format(atMs);

export function formatDate(isoDate: string): string {
  const atMs = Date.parse(isoDate);
  return Number.isNaN(atMs) ? isoDate : date.format(atMs);
}

export function formatDuration(ms: number): string {
  if (ms < 0.05) return '<0.1 ms';
  if (ms < 1_000) return `${Number(ms.toFixed(ms < 10 ? 1 : 0))} ms`;
  if (ms < 60_000) return `${Number((ms / 1_000).toFixed(1))} s`;
  const minutes = Math.floor(ms / 60_000);
  if (minutes < 60) return `${minutes} min ${Math.floor(ms / 1_000) % 60} s`;
  const hours = Math.floor(minutes / 60);
  return hours < 48 ? `${hours} h ${minutes % 60} min` : `${Math.floor(hours / 24)} days`;
}
