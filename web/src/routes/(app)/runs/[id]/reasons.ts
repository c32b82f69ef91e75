import type { Reason } from '#lib/api/fragments.ts';
import type { Run } from './operations.ts';

/** The referral's own reasons, which the server adds to every decline and counteroffer. */
export function givenReasons({ application }: Run): Reason[] {
  const { reasons = [], holds = [] } = application?.assessment ?? {};
  return [...reasons, ...holds];
}
