import type { KeySource, Report } from '../../evidence/verify/findings.ts';

const MAX_FAULTS_SHOWN = 20;

const KEY_SOURCES: Record<KeySource, string> = {
  given: 'as you gave it',
  'master key': 'unwrapped with the master key',
  database: 'taken from the database',
  server: 'taken from the server',
  file: 'taken from the file itself',
};

export function section(title: string, items: string[]): string[] {
  return items.length === 0 ? [] : ['', `${title}:`, ...items.map((item) => `  - ${item}`)];
}

export function describeReport(report: Report): string {
  const { subject, events, uncovered, key, faultCount, firstBadEvent } = report;
  const what = subject === 'server' || subject === 'database' ? `${subject}'s log` : subject;
  const faults = report.faults.slice(0, MAX_FAULTS_SHOWN).map(({ message }) => message);
  if (faultCount > faults.length) faults.push(`And ${faultCount - faults.length} more.`);
  const eventId = report.faults.find((it) => it.index === firstBadEvent && it.eventId)?.eventId;
  const extent = uncovered > 0 ? `only the first ${events - uncovered} of ${events}` : events;
  const lines = [
    report.ok
      ? `OK: no fault in the ${what}. Events verified: ${extent}.`
      : `FAILED: ${faultCount} ${faultCount === 1 ? 'fault' : 'faults'} in the ${what}.`,
    ...(firstBadEvent === null
      ? []
      : [`First bad event: ${firstBadEvent}${eventId ? ` (${eventId})` : ''}`]),
    ...(key ? [`Key: ${key.verifierKey}, ${KEY_SOURCES[key.from]}`] : []),
    ...section('Faults', faults),
    ...section('Checked', report.checked),
    ...section('Not checked', report.notChecked),
  ];
  return `${lines.join('\n')}\n`;
}
