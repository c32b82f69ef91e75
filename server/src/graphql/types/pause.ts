import { actionsFor, obstacleToApproval, type Pause } from '../../reviews/answer.ts';
import { builder } from '../builder.ts';
import { encodeId } from '../ids.ts';
import { staffOnly } from '../permissions.ts';
import { describedEnum } from './enums.ts';

export const ResumeActionRef = describedEnum('ResumeAction', 'An answer to a pause.', {
  APPROVE: 'Approve the application.',
  DECLINE: 'Decline the application.',
});

export const PauseRef = builder.objectRef<Pause>('Pause').implement({
  description:
    'One wait for a person. Resuming names it, so a late or repeated answer cannot land on the ' +
    'next wait.',
  fields: (t) => ({
    id: t.id({
      description: 'What `runResume` takes as `pauseId`.',
      resolve: ({ id }) => encodeId('Pause', id),
    }),
    node: t.exposeString('node', { description: 'The name of the node that waits.' }),
    since: t.expose('since', { type: 'DateTime', description: 'When the wait began.' }),
    actions: t.field({
      type: [ResumeActionRef],
      description: 'What the caller may answer.',
      resolve: (pause, _, { caller }) => actionsFor(pause, caller),
    }),
    obstacleToApproval: t.string({
      ...staffOnly('Why the caller cannot approve, such as a hold.'),
      resolve: (pause, _, { caller }) => obstacleToApproval(pause, caller),
    }),
  }),
});
