import type { WaitingFor } from '#lib/api/graphql.ts';
import type { Filter } from '#lib/ui/FilterBar.svelte';
import { param } from '#lib/ui/url-state.ts';

const WAITS: { value: string; label: string; only: WaitingFor }[] = [
  { value: 'review', label: 'Review', only: 'REVIEW' },
  { value: 'second-approval', label: 'Second approval', only: 'SECOND_APPROVAL' },
  { value: 'information', label: 'Information', only: 'INFORMATION' },
];

const CLAIMS = [
  { value: 'mine', label: 'Mine' },
  { value: 'free', label: 'Free' },
  { value: 'claimed', label: 'Claimed' },
];

const YES_OR_NO = [
  { value: 'yes', label: 'Yes' },
  { value: 'no', label: 'No' },
];

export function filtersFor(products: { key: string; name: string }[]): Filter[] {
  const options = products.map(({ key, name }) => ({ value: key, label: name }));
  return [
    { name: 'product', label: 'Product', options },
    { name: 'waiting', label: 'Waiting for', options: WAITS, unset: 'A reviewer' },
    { name: 'claim', label: 'Claim', options: CLAIMS },
    { name: 'held', label: 'On hold', options: YES_OR_NO },
    { name: 'escalated', label: 'Escalated', options: YES_OR_NO },
  ];
}

function flag(name: string, yes = 'yes', no = 'no'): boolean | null {
  return param(name) === yes ? true : param(name) === no ? false : null;
}

/** The filters that "next case" also obeys. */
export function casesInUrl() {
  const wait = WAITS.find(({ value }) => value === param('waiting'));
  return {
    product: param('product'),
    waitingFor: wait ? [wait.only] : null,
    held: flag('held'),
    escalated: flag('escalated'),
  };
}

export function claimsInUrl(viewerId: string | undefined) {
  return {
    claimed: flag('claim', 'claimed', 'free'),
    claimedBy: param('claim') === 'mine' ? viewerId : null,
  };
}
