import { may } from '../../../access/viewer.ts';
import { CONTESTED, contest, obstacleToContest } from '../../../reviews/contest.ts';
import { refusedAll } from '../../../support/errors.ts';
import { builder } from '../../builder.ts';
import { requires, staffOnly } from '../../permissions.ts';
import { APPLICATION_ID, onApplication } from '../application-payload.ts';
import { ApplicationRef, RunRef } from '../refs.ts';
import { runPayload, settled } from '../run-payload.ts';
import { checkWait, DEFAULT_WAIT_SECONDS, WAIT_DESCRIPTION } from '../waiting.ts';

builder.objectField(ApplicationRef, 'contestable', (t) =>
  t.boolean({
    description: 'Whether the caller can contest it now.',
    resolve: async (application, _, { load, caller }) =>
      may(caller, 'submit') &&
      !obstacleToContest(application, await load.run.get(application.runId)),
  }),
);

builder.objectField(RunRef, 'grounds', (t) =>
  t.string({
    ...staffOnly('For a contest, why it was opened.'),
    async resolve({ id, workflow, applicationId, dataKeyId }, _, { load }) {
      if (workflow !== 'contest') return null;
      const record = await load.record.get(applicationId);
      const opening = record.events.find(({ type, run }) => type === CONTESTED && run?.id === id);
      return opening && record.privatePart(opening, await load.dataKey.find(dataKeyId)).comment;
    },
  }),
);

builder.mutationField('applicationContest', (t) =>
  t.field({
    ...requires(
      'submit',
      'Has a person look again at an automatic decline, in a new run. The decline stands until ' +
        'they decide, and holds and final declines still bind. Errors: REQUIRED, INVALID, ' +
        'NOT_FOUND, CONFLICT.',
    ),
    type: runPayload('applicationContest'),
    args: {
      id: t.arg.id(APPLICATION_ID),
      comment: t.arg.string({ required: true, description: "The applicant's grounds." }),
      waitSeconds: t.arg.int({ defaultValue: DEFAULT_WAIT_SECONDS, description: WAIT_DESCRIPTION }),
    },
    async resolve(_, { id, comment, waitSeconds }, context) {
      const faults = checkWait(waitSeconds);
      if (faults.length > 0) return refusedAll(faults);
      const result = await onApplication(context, id, (application) =>
        contest(context.services, application, comment, context.caller),
      );
      return settled(context, result, waitSeconds);
    },
  }),
);
