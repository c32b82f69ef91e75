import type { VariablesOf } from '#lib/api/graphql.ts';
import { periodOf } from '#lib/format/figures.ts';
import type { Filter } from '#lib/ui/FilterBar.svelte';
import { pageInUrl, param } from '#lib/ui/url-state.ts';
import type { Applications } from './operations.ts';

type Variables = VariablesOf<typeof Applications>;

const PAGE_SIZE = 25;
const APPLICANT = { name: 'applicant', label: 'Applicant ID or email', type: 'search' } as const;

const STANDINGS: { value: string; label: string; only: Variables }[] = [
  { value: 'waiting', label: 'Waiting', only: { status: ['WAITING'] } },
  { value: 'approved', label: 'Approved', only: { outcome: 'APPROVED' } },
  { value: 'counteroffered', label: 'Counteroffered', only: { outcome: 'COUNTEROFFERED' } },
  { value: 'declined', label: 'Declined', only: { outcome: 'DECLINED' } },
  { value: 'incomplete', label: 'Incomplete', only: { outcome: 'INCOMPLETE' } },
  { value: 'withdrawn', label: 'Withdrawn', only: { outcome: 'WITHDRAWN' } },
  { value: 'running', label: 'Queued or running', only: { status: ['QUEUED', 'RUNNING'] } },
  { value: 'failed', label: 'Failed', only: { status: ['FAILED'] } },
  { value: 'cancelled', label: 'Cancelled', only: { status: ['CANCELLED'] } },
];

export function filtersFor(
  products: { key: string; name: string }[],
  /** Left out for a partner, who may not search. */
  applicant?: Filter['held'],
): Filter[] {
  const options = products.map(({ key, name }) => ({ value: key, label: name }));
  return [
    { name: 'reference', label: 'Exact reference', type: 'search' },
    ...(applicant ? [{ ...APPLICANT, held: applicant }] : []),
    { name: 'product', label: 'Product', options },
    { name: 'status', label: 'Status', options: STANDINGS },
    { name: 'from', label: 'From', type: 'date' },
    { name: 'to', label: 'To', type: 'date' },
  ];
}

export function variablesInUrl(): Variables {
  return {
    ...pageInUrl(PAGE_SIZE),
    ...STANDINGS.find(({ value }) => value === param('status'))?.only,
    product: param('product'),
    externalId: param('reference'),
    ...periodOf(param('from'), param('to')),
  };
}
