import {
  CHANGE_SOURCES,
  type ChangeKind,
  kindOfChange,
  staysInReview,
} from '../../../applications/changes.ts';
import type { LogEntry } from '../../../audit/entries.ts';
import { rowId } from '../../../support/ids.ts';
import { builder } from '../../builder.ts';
import type { Context } from '../../context.ts';
import { notFound } from '../../errors.ts';
import { followLog, startAt } from '../../follow.ts';
import { LOG_CURSORS } from '../../paging.ts';
import { describedEnum } from '../enums.ts';
import { ApplicationRef } from '../refs.ts';

interface Change extends LogEntry {
  kind: ChangeKind;
}

const KindRef = describedEnum<ChangeKind>(
  'ApplicationChangeKind',
  'What happened to an application.',
  {
    SUBMITTED: 'It was stored.',
    REFERRED: 'It began to wait for a reviewer.',
    INFORMATION_REQUESTED: 'A reviewer asked for something: see `run.pause.request`.',
    INFORMATION_SUPPLIED: 'The request was answered.',
    DECIDED: 'A decision took effect.',
    CONTESTED: 'Its decline was contested, which began a new run.',
    OFFER_MADE: 'It got an offer.',
    OFFER_ACCEPTED: 'Its offer was accepted.',
    OFFER_TURNED_DOWN: 'Its offer was turned down.',
    OFFER_EXPIRED: 'Its offer got no answer in time.',
    NOTICE_CREATED: 'A notice is ready for the applicant.',
    NOTICE_DELIVERED: "A notice's delivery was recorded.",
    FAILED: 'Its run ran out of attempts, and waits for an administrator.',
    CANCELLED: 'An administrator stopped its run.',
    ERASED: 'Its identifying data was erased.',
  },
);

const ChangeRef = builder.objectRef<Change>('ApplicationChange').implement({
  description: "A change that an application's submitter may know of.",
  fields: (t) => ({
    cursor: t.string({
      description: 'Give it as `after` to go on from here.',
      resolve: LOG_CURSORS.of,
    }),
    kind: t.expose('kind', { type: KindRef, description: 'What happened.' }),
    at: t.field({ type: 'DateTime', description: 'When.', resolve: ({ event }) => event.at }),
    application: t.field({
      type: ApplicationRef,
      description: 'The application as it is now, which may be further on than this change.',
      resolve: ({ event }, _, { load }) => load.application.get(event.application),
    }),
  }),
});

async function changeIn(entry: LogEntry, { load }: Context): Promise<Change | null> {
  const { event } = entry;
  const kind = kindOfChange(event);
  if (kind !== 'REFERRED') return kind && { ...entry, kind };
  const { events } = await load.record.get(event.application);
  return staysInReview(event, events) ? null : { ...entry, kind };
}

/** No generator, whose `return` would wait for the next change before it let go of the log. */
function changesAmong(log: AsyncIterable<LogEntry>, context: Context, applicationId: string) {
  const entries = log[Symbol.asyncIterator]();
  const changes: AsyncIterableIterator<Change> = {
    [Symbol.asyncIterator]: () => changes,
    async next() {
      for (let step = await entries.next(); !step.done; step = await entries.next()) {
        if (step.value.event.application !== applicationId) continue;
        const value = await changeIn(step.value, context);
        if (value) return { value };
      }
      return { done: true, value: undefined };
    },
    async return() {
      await entries.return?.();
      return { done: true, value: undefined };
    },
  };
  return changes;
}

builder.subscriptionField('applicationChanges', (t) =>
  t.field({
    type: ChangeRef,
    description:
      "One application's changes, each once and in order: after the cursor, or else from its " +
      'submission. What staff do among themselves sends nothing. It stays open after a decision.',
    args: {
      id: t.arg.id({ required: true, description: "The application's id." }),
      after: t.arg.string({ description: 'The last cursor seen, or `latestCursor`.' }),
    },
    subscribe: async (_, { id, after }, context): Promise<AsyncIterable<Change>> => {
      const application = await context.load.application.find(rowId('Application', id));
      if (!application) throw notFound('There is no application with this id.');
      const start =
        typeof after === 'string' ? await startAt(context.services, after) : { after: -1 };
      const filter = { applicationId: application.id, types: CHANGE_SOURCES };
      return changesAmong(followLog(context, filter, start), context, application.id);
    },
    resolve: (change) => change,
  }),
);
