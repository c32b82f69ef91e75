import { POLICY_LIMITS } from '../limits.ts';
import type { Policy } from '../policy.ts';
import type { Item } from '../source/item.ts';

const REGION = /^[A-Za-z0-9]+(-[A-Za-z0-9]+)*$/;

export function compileRegions(item: Item | undefined): string[] | null {
  if (!item) return null;
  return item
    .list(POLICY_LIMITS.regions)
    .flatMap((region) => region.matching(REGION, 'a region, like eu')?.toLowerCase() ?? []);
}

/** Where a product lists regions, a model or service that states none is outside them. */
export function allowsRegion({ regions }: Policy, region: string | undefined): boolean {
  return regions === null || regions.includes(region?.toLowerCase() ?? '');
}
