import { humanize } from '#lib/format/words.ts';

/** What the filter offers. An event of another type is still listed, and named in the same way. */
export const EVENT_TYPES = [
  'application.submitted',
  'application.revealed',
  'run.started',
  'node.started',
  'node.finished',
  'run.paused',
  'run.resumed',
  'run.completed',
  'run.attempt_failed',
  'run.failed',
  'run.cancelled',
  'policy.published',
  'principal.added',
  'session.started',
  'session.ended',
  'api_key.created',
  'api_key.revoked',
].map((type) => ({ value: type, label: humanize(type) }));
