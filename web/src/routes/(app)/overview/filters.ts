import type { VariablesOf } from '#lib/api/graphql.ts';
import type { Filter } from '#lib/ui/FilterBar.svelte';
import { param } from '#lib/ui/url-state.ts';
import type { Figures, Overview, Product } from './operations.ts';

export const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;
const USUAL_DAYS = 7;

/** The API's empty text, which a URL cannot tell from no filter. */
export const NOT_GIVEN = '(none)';

const PERIODS = [
  { value: '24h', label: 'Last 24 hours', days: 1 },
  { value: '30d', label: 'Last 30 days', days: 30 },
  { value: '90d', label: 'Last 90 days', days: 90 },
  { value: '365d', label: 'Last 365 days', days: 365 },
];

export const DIMENSIONS = [
  { value: null, label: 'Product', by: 'PRODUCT' },
  { value: 'jurisdiction', label: 'Jurisdiction', by: 'JURISDICTION' },
  { value: 'channel', label: 'Channel', by: 'CHANNEL' },
  { value: 'version', label: 'Policy version', by: 'POLICY_VERSION' },
] as const;

export const dimensionInUrl = () =>
  DIMENSIONS.find(({ value }) => value === param('by')) ?? DIMENSIONS[0];

/** What is chosen stays on offer, even where the other filters rule it out. */
function optionsOf(name: string, known: string[] = []) {
  const values = new Set([...known.map((it) => it || NOT_GIVEN), param(name)]);
  return [...values].flatMap((value) =>
    value ? { value, label: value === NOT_GIVEN ? 'Not given' : value } : [],
  );
}

export function filtersFor(products: Product[], overview: Overview | undefined): Filter[] {
  const versions = products.flatMap(({ key, name, policyVersions }) =>
    policyVersions
      .filter(({ id }) => (param('product') ?? key) === key || id === param('version'))
      .map(({ id, number }) => ({ value: id, label: `${name}, version ${number}` })),
  );
  const period: Filter[] = param('from')
    ? []
    : [{ name: 'period', label: 'Period', options: PERIODS, unset: `Last ${USUAL_DAYS} days` }];
  return [
    ...period,
    { name: 'from', label: 'From', type: 'date' },
    { name: 'to', label: 'To', type: 'date' },
    {
      name: 'product',
      label: 'Product',
      options: products.map(({ key, name }) => ({ value: key, label: name })),
    },
    { name: 'version', label: 'Policy version', options: versions },
    {
      name: 'jurisdiction',
      label: 'Jurisdiction',
      options: optionsOf('jurisdiction', overview?.jurisdictions),
    },
    { name: 'channel', label: 'Channel', options: optionsOf('channel', overview?.channels) },
  ];
}

/** Days are UTC, as the counts are kept. */
function dayInUrl(name: string): number | null {
  const atMs = Date.parse(`${param(name)}T00:00Z`);
  return Number.isNaN(atMs) ? null : atMs;
}

/** Whole buckets, so that the first bar is not a part of one. */
function periodInUrl(hourMs: number) {
  const days = PERIODS.find(({ value }) => value === param('period'))?.days ?? USUAL_DAYS;
  let [first, last] = [dayInUrl('from'), dayInUrl('to')];
  // The API refuses a period that ends before it begins.
  if (first !== null && first > (last ?? hourMs)) [first, last] = [last ?? first, first];
  const before = last === null ? hourMs + HOUR_MS : last + DAY_MS;
  const end = days === 1 ? before : Math.ceil(before / DAY_MS) * DAY_MS;
  const from = first ?? end - days * DAY_MS;
  return {
    from: new Date(from).toISOString(),
    before: new Date(before).toISOString(),
    interval: before - from <= 2 * DAY_MS ? ('HOUR' as const) : ('DAY' as const),
  };
}

/** `hourMs` is the start of the present hour. */
export function variablesInUrl(hourMs: number): VariablesOf<typeof Figures> {
  const given = (name: string) => (param(name) === NOT_GIVEN ? '' : param(name));
  return {
    ...periodInUrl(hourMs),
    product: param('product'),
    policyVersion: param('version'),
    jurisdiction: given('jurisdiction'),
    channel: given('channel'),
    by: [dimensionInUrl().by],
  };
}
