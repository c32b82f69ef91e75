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

/** The arguments of a connection for the page that the URL names. */
export function pageInUrl(size: number) {
  const before = param('before');
  return before ? { last: size, before } : { first: size, after: param('after') };
}

interface PageInfo {
  hasPreviousPage: boolean;
  hasNextPage: boolean;
  startCursor: string | null;
  endCursor: string | null;
}

/** What `Pager` takes, for a list that is shown in its own order. */
export function neighboursOf(info: PageInfo): { newer: Changes | null; older: Changes | null } {
  return {
    newer: info.hasPreviousPage ? { before: info.startCursor } : null,
    older: info.hasNextPage ? { after: info.endCursor } : null,
  };
}
