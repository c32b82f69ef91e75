import { goto } from '$app/navigation';
import { page } from '$app/state';

export type Changes = Record<string, string | null | undefined>;

export function param(name: string): string | null {
  return page.url.searchParams.get(name) || null;
}

/** This page's address with some parameters changed. Any change leads back to the first page. */
export function hrefWith(changes: Changes): string {
  const url = new URL(page.url.href);
  for (const [name, value] of Object.entries({ after: null, before: null, ...changes })) {
    if (value) url.searchParams.set(name, value);
    else url.searchParams.delete(name);
  }
  return url.pathname + url.search;
}

export function setParams(changes: Changes): void {
  void goto(hrefWith(changes), { reset: false });
}
