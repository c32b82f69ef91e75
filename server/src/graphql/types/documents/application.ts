import { may } from '../../../access/viewer.ts';
import { kindsFor } from '../../../documents/kinds.ts';
import { kindsAskedOfSubmitter, requiredKinds } from '../../../documents/required.ts';
import { documentsOf, isShownTo } from '../../../documents/store.ts';
import { hasEnded } from '../../../runs/queries.ts';
import { builder } from '../../builder.ts';
import { ApplicationRef } from '../refs.ts';
import { DocumentRef } from './document.ts';

builder.objectFields(ApplicationRef, (t) => ({
  documents: t.field({
    type: [DocumentRef],
    description: 'Its documents, oldest first. A partner gets only those that it attached.',
    async resolve({ id }, _, { load, caller }) {
      const all = (await load.dependent.find(documentsOf, id)) ?? [];
      return all.filter((document) => isShownTo(caller, document));
    },
  }),
  documentKinds: t.stringList({
    description: "The kinds of document that it takes: its policy's own, and the standard ones.",
    resolve: async ({ policyVersionId }, _, { services }) =>
      kindsFor((await services.catalog.version(policyVersionId)).policy),
  }),
  missingDocuments: t.stringList({
    description:
      'The kinds of document that its policy requires and that are not attached. Empty once its ' +
      'run has ended. For a partner, it follows only from the fields as the partner sent them.',
    async resolve(application, _, { services, load, caller }) {
      const { id, policyVersionId, runId } = application;
      const { policy } = await services.catalog.version(policyVersionId);
      if (policy.documentKinds.length === 0 || hasEnded(await load.run.get(runId))) return [];
      const assessed = may(caller, 'inspect') && (await load.record.get(id)).assessments.at(-1);
      const required = assessed
        ? requiredKinds(policy, assessed.inputs)
        : kindsAskedOfSubmitter(policy, application, await load.dataKey.find(id));
      const attached = (await load.dependent.find(documentsOf, id)) ?? [];
      return required.filter((kind) => !attached.some((document) => document.kind === kind));
    },
  }),
}));
