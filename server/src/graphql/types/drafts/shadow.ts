import type { StoredVerdict } from '@lendgraph/db';
import { type Disagreement, listDisagreements, type Shadow } from '../../../drafts/shadow.ts';
import { builder } from '../../builder.ts';
import { pageCost, readPage, TIME_CURSORS } from '../../paging.ts';
import { RecommendationRef } from '../assessment.ts';
import { countedConnection } from '../counted-connection.ts';
import { ReasonRef } from '../reason.ts';
import { ApplicationRef } from '../refs.ts';
import { toDecimal } from '../stage-result.ts';
import { DraftRef } from './draft.ts';

const VerdictRef = builder.objectRef<StoredVerdict>('ShadowVerdict').implement({
  description: 'What one policy said of an application as it was submitted.',
  fields: (t) => ({
    recommendation: t.expose('recommendation', {
      type: RecommendationRef,
      nullable: true,
      description: 'Null if it would have refused the fields.',
    }),
    score: t.field({
      type: 'Decimal',
      nullable: true,
      description: 'Its value named `score`.',
      resolve: ({ score }) => score && toDecimal(score),
    }),
    reasons: t.expose('reasons', { type: [ReasonRef], description: 'Why.' }),
  }),
});

const DisagreementRef = builder.objectRef<Disagreement>('Disagreement').implement({
  description: 'An application for which a shadow recommends something else than the live policy.',
  fields: (t) => ({
    application: t.field({
      type: ApplicationRef,
      description: 'The application.',
      resolve: ({ id }, _, { load }) => load.application.get(id),
    }),
    live: t.expose('live', { type: VerdictRef, description: 'What its own policy version said.' }),
    candidate: t.expose('candidate', { type: VerdictRef, description: 'What the shadow said.' }),
  }),
});

const DisagreementConnection = countedConnection(DisagreementRef);

const ShadowRef = builder.objectRef<Shadow>('Shadow').implement({
  description: "A draft's text, assessing live applications a second or so later, to no effect.",
  fields: (t) => ({
    hash: t.exposeString('hash', { description: 'Of its text. The draft may have changed since.' }),
    startedAt: t.expose('createdAt', { type: 'DateTime', description: 'When it began.' }),
    stoppedAt: t.expose('stoppedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it ended.',
    }),
    compared: t.exposeInt('compared', { description: 'How many applications it has assessed.' }),
    disagreements: t.field({
      type: DisagreementConnection,
      description: 'Where it differs from the live policy, newest first.',
      args: t.arg.connectionArgs(),
      complexity: pageCost,
      async resolve({ id, disagreed }, args, { services: { db } }) {
        const page = await readPage(args, TIME_CURSORS, (it) => listDisagreements(db, id, it));
        return { ...page, count: async () => disagreed };
      },
    }),
  }),
});

builder.objectField(DraftRef, 'shadow', (t) =>
  t.field({
    type: ShadowRef,
    nullable: true,
    description: 'Its latest shadow, running or stopped.',
    resolve: ({ id }, _, { load }) => load.shadowOfDraft.find(id),
  }),
);
