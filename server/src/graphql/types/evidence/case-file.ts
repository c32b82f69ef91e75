import { createCaseFile } from '../../../evidence/case-file/create.ts';
import type { CaseFile } from '../../../evidence/case-file/format.ts';
import { accepted, refused } from '../../../support/errors.ts';
import { rowId } from '../../../support/ids.ts';
import { builder } from '../../builder.ts';
import { requires } from '../../permissions.ts';
import { payloadFor } from '../payload.ts';
import { explainBrokenLog } from './checkpoint.ts';

const COST = 100_000;

interface Download {
  fileName: string;
  file: CaseFile;
}

const CaseFileRef = builder.objectRef<Download>('CaseFile').implement({
  description: "One application's evidence, which `lendgraph audit verify` checks with no server.",
  fields: (t) => ({
    fileName: t.exposeString('fileName', { description: 'A name to save it under.' }),
    document: t.expose('file', {
      type: 'JSON',
      description:
        'The file, to be saved as JSON. `contents.summary` and `contents.people` are what a ' +
        'person reads; the rest proves them.',
    }),
    hasPrivateData: t.boolean({
      description:
        'Whether it has identifying fields and free text. Not for an AUDITOR, nor after an erasure.',
      resolve: ({ file }) => file.contents.hashKey !== null,
    }),
  }),
});

const Payload = payloadFor<Download>('caseFileCreate');
builder.objectField(Payload, 'caseFile', (t) =>
  t.expose('value', { type: CaseFileRef, nullable: true, description: 'The case file.' }),
);

builder.mutationField('caseFileCreate', (t) =>
  t.field({
    ...requires(
      'inspect',
      "Makes an application's case file, and records who did. It never has monitoring fields. " +
        'Errors: NOT_FOUND.',
    ),
    type: Payload,
    args: { applicationId: t.arg.id({ required: true, description: "The application's id." }) },
    complexity: COST,
    async resolve(_, { applicationId }, { services, load, caller }) {
      const application = await load.application.find(rowId('Application', applicationId));
      if (!application) return refused('NOT_FOUND', null, 'There is no application with this id.');
      const file = await createCaseFile(services, application, caller).catch(explainBrokenLog);
      return accepted({ fileName: `case-file-${applicationId}.json`, file });
    },
  }),
);
