import {
  countImports,
  findImport,
  type Import,
  KEPT_MS,
  listImports,
  type Tally,
} from '../../../import/jobs/store.ts';
import { rowId } from '../../../support/ids.ts';
import { builder } from '../../builder.ts';
import { pageCost, readPage, TIME_CURSORS } from '../../paging.ts';
import { requires } from '../../permissions.ts';
import { optional } from '../backtests/optional.ts';
import { countedConnection } from '../counted-connection.ts';
import { describedEnum } from '../enums.ts';
import { RowFaultRef } from './preview.ts';

const StatusRef = describedEnum<Import['status']>('ImportStatus', 'Where an import stands.', {
  QUEUED: 'Waiting for a server.',
  RUNNING: 'Reading or submitting its rows.',
  COMPLETED: 'Every row has its result.',
  FAILED: 'Ended with an `error`. What it submitted stands.',
  CANCELLED: 'Stopped by its starter. What it submitted stands.',
});

export const ImportRef = builder.objectRef<Import>('Import');

builder.node(ImportRef, {
  description:
    'An uploaded file on its way to being applications. Only its starter sees it. Once it has ' +
    'ended, `GET /api/imports/ID/results.csv` or `.xlsx` gives a result for each row.',
  id: { resolve: ({ id }) => id },
  loadWithoutCache: (id, { services, caller }) => findImport(services, id, caller.principal.id),
  fields: (t) => {
    const rows = (result: keyof Tally['counts'], description: string) =>
      t.int({ description, resolve: ({ tally }) => tally.counts[result] });
    return {
      productKey: t.exposeString('productKey', {
        description: 'The product that the rows apply for.',
      }),
      fileName: t.string({
        description: 'As it was given.',
        resolve: ({ request }) => request.fileName,
      }),
      isDryRun: t.exposeBoolean('isDryRun', { description: 'Whether it stores no application.' }),
      status: t.expose('status', { type: StatusRef, description: 'Where it stands.' }),
      rowsDone: t.exposeInt('rowsDone', { description: 'How many rows have their result.' }),
      rowsTotal: t.exposeInt(
        'rowsTotal',
        optional('How many there are. Null until they are counted.'),
      ),
      approved: rows('approved', 'Rows that were approved.'),
      declined: rows('declined', 'Rows that were declined.'),
      review: rows('review', 'Rows that wait for a person.'),
      refused: rows('refused', 'Rows with a fault, which made no application.'),
      undecided: rows('undecided', 'Rows whose application ended without a decision.'),
      faults: t.field({
        type: [RowFaultRef],
        description: 'The first 100.',
        resolve: ({ tally }) => tally.faults,
      }),
      warnings: t.stringList({
        description: 'What a person should check.',
        resolve: ({ tally }) => tally.warnings,
      }),
      error: t.string({ ...optional('Why it failed.'), resolve: ({ tally }) => tally.error }),
      createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was started.' }),
      endedAt: t.expose('endedAt', { type: 'DateTime', ...optional('When it ended.') }),
      keptUntil: t.field({
        type: 'DateTime',
        ...optional('When it is deleted, with its results. Its applications stay.'),
        resolve: ({ endedAt }) => endedAt && new Date(endedAt.getTime() + KEPT_MS),
      }),
    };
  },
});

const ImportConnection = countedConnection(ImportRef);

builder.queryFields((t) => ({
  import: t.field({
    ...requires('submit', 'One of your imports. Ask again to follow its progress.'),
    type: ImportRef,
    nullable: true,
    args: { id: t.arg.id({ required: true, description: "The import's id." }) },
    resolve: (_, { id }, { services, caller }) =>
      findImport(services, rowId('Import', id), caller.principal.id),
  }),
  imports: t.field({
    ...requires('submit', 'Your imports of uploaded files, newest first.'),
    type: ImportConnection,
    args: t.arg.connectionArgs(),
    complexity: pageCost,
    async resolve(_, args, { services, caller: { principal } }) {
      const page = await readPage(args, TIME_CURSORS, (it) =>
        listImports(services, principal.id, it),
      );
      return { ...page, count: () => countImports(services.db, principal.id) };
    },
  }),
}));
