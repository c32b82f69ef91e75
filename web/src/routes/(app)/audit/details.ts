import { formatExact } from '#lib/format/times.ts';
import { humanize, isRecord } from '#lib/format/words.ts';

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;
const INSTANT = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/;

/** The log holds bare ids. These keys name a principal or an API key, whose ids take a prefix. */
const PREFIXES: Record<string, string> = {
  principal: 'who',
  person: 'who',
  claimant: 'who',
  decidedBy: 'who',
  approvedBy: 'who',
  submittedBy: 'who',
  apiKey: 'key',
  replacedBy: 'key',
};
const FOR_MACHINES = ['session', 'hash', 'digest', 'revision', 'previousHead', 'pause', 'pauseId'];
const NAMES_IN_CODE = [
  'changed',
  'requestedFields',
  'next',
  'name',
  'method',
  'kind',
  'service',
  'product',
  'stage',
  'workflow',
];
const LABELS: Record<string, string> = { principal: 'who', person: 'countsAs' };

/** The ids, as `node` takes them, of the principals and keys that an event's details name. */
export function idsIn(value: unknown, key = ''): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => idsIn(item, key));
  if (isRecord(value)) return Object.entries(value).flatMap(([name, item]) => idsIn(item, name));
  const isNamed = typeof value === 'string' && UUID.test(value) && PREFIXES[key];
  return isNamed ? [`${PREFIXES[key]}_${value}`] : [];
}

/** The details with names for ids. An id with no name that the viewer may see is left out. */
export function inWords(value: unknown, names: ReadonlyMap<string, string>, key = ''): unknown {
  if (FOR_MACHINES.includes(key)) return undefined;
  // An applicant's values are shown as they were sent.
  if (key === 'fields') return value;
  if (Array.isArray(value)) {
    const items = value.map((item) => inWords(item, names, key));
    return items.includes(undefined) ? undefined : items;
  }
  if (isRecord(value)) {
    const entries = Object.entries(value).map(([name, item]) => [
      LABELS[name] ?? name,
      inWords(item, names, name),
    ]);
    return Object.fromEntries(entries.filter(([, item]) => item !== undefined));
  }
  if (typeof value === 'number' && Math.abs(value) < 1) return Number(value.toPrecision(3));
  if (typeof value === 'number' && key === 'value') return Number(value.toFixed(2));
  if (typeof value !== 'string') return value;
  if (UUID.test(value)) return names.get(`${PREFIXES[key]}_${value}`);
  if (INSTANT.test(value)) return formatExact(value);
  return NAMES_IN_CODE.includes(key) || /^[a-z]+(_[a-z]+)+$/.test(value) ? humanize(value) : value;
}
