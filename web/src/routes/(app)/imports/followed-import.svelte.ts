import { Query } from '#lib/api/query.svelte.ts';
import { isUnderWay } from '#lib/files/jobs.ts';
import { poll } from '#lib/ui/poll.svelte.ts';
import { ImportById } from './operations.ts';

/** An import, read again until it ends. Call it while a component starts. */
export function followImport(id: () => string) {
  const query = new Query(ImportById, () => ({ id: id() }));
  poll(query, 250, () => !!query.data?.import && isUnderWay(query.data.import));
  return query;
}
