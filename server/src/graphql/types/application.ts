import { confinedTo, may } from '../../access/viewer.ts';
import { fieldsOfClass, storedFields, submitterFields } from '../../applications/fields.ts';
import { searchHashes } from '../../applications/lookup.ts';
import { countApplications, listApplications } from '../../applications/queries.ts';
import { currencyOf, type FieldClass } from '../../policy/index.ts';
import { rowId } from '../../support/ids.ts';
import { builder } from '../builder.ts';
import { forbidden } from '../errors.ts';
import { pageCost, readPage, TIME_CURSORS } from '../paging.ts';
import { staffOnly } from '../permissions.ts';
import { AssessmentRef } from './assessment.ts';
import { countedConnection } from './counted-connection.ts';
import { DecisionRef, decisionOf } from './decision.ts';
import { filterArguments } from './list-filter.ts';
import { ApplicationRef, PolicyVersionRef, PrincipalRef, ProductRef, RunRef } from './refs.ts';

const STAFF_CLASSES: FieldClass[] = ['decision', 'advisory'];
const SUBMITTER_CLASSES: FieldClass[] = [...STAFF_CLASSES, 'identifying'];

builder.node(ApplicationRef, {
  description: 'A request for a loan. A partner sees only those that it submitted.',
  id: { resolve: ({ id }) => id },
  loadWithoutCache: (id, { load }) => load.application.find(id),
  fields: (t) => ({
    externalId: t.exposeString('externalId', {
      nullable: true,
      description: "The submitter's own reference.",
    }),
    product: t.field({
      type: ProductRef,
      description: 'What was applied for.',
      resolve: ({ productId }, _, { load }) => load.product.get(productId),
    }),
    policyVersion: t.field({
      type: PolicyVersionRef,
      description: 'The version that was live when it arrived, and that decides it.',
      resolve: ({ policyVersionId }, _, { services }) => services.catalog.version(policyVersionId),
    }),
    fields: t.field({
      type: 'JSON',
      description:
        'For staff the latest fields, and for a partner those that it sent. ' +
        'Identifying ones are here only for the submitter: other ' +
        'staff use `applicationReveal`. Monitoring and discarded fields are never returned.',
      async resolve(application, _, { services, load, caller }) {
        const key = await load.dataKey.find(application.id);
        const { policy } = await services.catalog.version(application.policyVersionId);
        const isOwn = application.ownerId === caller.principal.id;
        const classes = isOwn ? SUBMITTER_CLASSES : STAFF_CLASSES;
        const read = may(caller, 'inspect') ? storedFields : submitterFields;
        return fieldsOfClass(policy, read(application, key), classes);
      },
    }),
    currency: t.string({
      description: 'The ISO 4217 code of the amounts in `fields`.',
      async resolve(application, _, { services, load, caller }) {
        if (!application.submitterFields || may(caller, 'inspect')) return application.currency;
        const { policy } = await services.catalog.version(application.policyVersionId);
        return currencyOf(
          policy,
          submitterFields(application, await load.dataKey.find(application.id)),
        );
      },
    }),
    assessment: t.field({
      ...staffOnly('What the policy said, once it has run.'),
      type: AssessmentRef,
      resolve: (application) =>
        application.assessment && { ...application.assessment, application },
    }),
    decision: t.field({
      type: DecisionRef,
      nullable: true,
      description: 'Null until the first run has ended. It stands while it is contested.',
      resolve: decisionOf,
    }),
    decisions: t.field({
      type: [DecisionRef],
      description: 'Every decision, oldest first. There are two after a contest.',
      resolve: async (application, _, { load }) =>
        (await load.record.get(application.id)).decisions
          .filter(({ tookEffect }) => tookEffect)
          .map((past) => ({ ...past, application, decidedAt: new Date(past.event.at) })),
    }),
    runs: t.field({
      type: [RunRef],
      description: 'Every run that the caller may see, oldest first.',
      async resolve({ id }, _, { load }) {
        const { events } = await load.record.get(id);
        const ids = new Set(events.flatMap(({ run }) => run?.id ?? []));
        const found = await Promise.all([...ids].map((runId) => load.run.find(runId)));
        return found.filter((run) => run !== null);
      },
    }),
    run: t.field({
      type: RunRef,
      description: 'The latest underwriting run.',
      resolve: ({ runId }, _, { load }) => load.run.get(runId),
    }),
    submittedBy: t.field({
      type: PrincipalRef,
      description: 'Who sent it.',
      resolve: ({ ownerId }, _, { load }) => load.principal.get(ownerId),
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it arrived.' }),
  }),
});

const ApplicationConnection = countedConnection(ApplicationRef);

builder.queryFields((t) => ({
  application: t.field({
    type: ApplicationRef,
    nullable: true,
    description: 'One application. Null if there is none that the caller may see.',
    args: { id: t.arg.id({ required: true, description: "The application's id." }) },
    resolve: (_, { id }, { load }) => load.application.find(rowId('Application', id)),
  }),
  applications: t.field({
    type: ApplicationConnection,
    description: 'The applications that the caller may see, newest first.',
    args: {
      ...t.arg.connectionArgs(),
      ...filterArguments(t.arg),
      applicant: t.arg.string({
        description:
          'Only those with exactly this applicant id, or this email in any case. Staff only.',
      }),
    },
    complexity: pageCost,
    async resolve(_, args, { services: { db, vault }, caller }) {
      const lookups =
        typeof args.applicant === 'string' ? searchHashes(vault, args.applicant) : null;
      // The index follows staff's corrections, which a partner could test its guesses against.
      if (lookups && !may(caller, 'inspect')) throw forbidden(caller, 'applicant');
      const filter = { ...args, lookups, ownerId: confinedTo(caller) };
      const page = await readPage(args, TIME_CURSORS, (it) => listApplications(db, filter, it));
      return { ...page, count: (upTo: number | null) => countApplications(db, filter, upTo) };
    },
  }),
}));
