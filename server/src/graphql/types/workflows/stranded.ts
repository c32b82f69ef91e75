import type { Stranded } from '../../../runs/stranded.ts';
import { builder } from '../../builder.ts';
import { requires } from '../../permissions.ts';
import { RunRef } from '../refs.ts';

const StrandedRef = builder.objectRef<Stranded>('MissingRevision').implement({
  description: 'A revision that open runs started on, and that this server does not have.',
  fields: (t) => ({
    workflow: t.exposeString('workflow', { description: "The workflow's name." }),
    revision: t.exposeString('revision', { description: 'The revision.' }),
    problem: t.exposeString('problem', { description: 'What differs, and what to do.' }),
    runCount: t.exposeInt('total', { description: 'How many runs cannot go on.' }),
    runs: t.field({
      type: [RunRef],
      description: 'The oldest 20 of them.',
      resolve: ({ runIds }, _, { load }) => runIds.map((id) => load.run.get(id)),
    }),
  }),
});

builder.queryField('missingRevisions', (t) =>
  t.field({
    ...requires('inspect', 'What the check at start-up would find now.'),
    type: [StrandedRef],
    complexity: 50_000,
    resolve: (_, __, { services }) => services.workflows.stranded(),
  }),
);
