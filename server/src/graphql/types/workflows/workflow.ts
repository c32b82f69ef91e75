import { confinedTo } from '../../../access/viewer.ts';
import type { RegisteredWorkflow } from '../../../runs/registry.ts';
import { workflowsFor } from '../../../runs/start.ts';
import type { ApplicationNeed } from '../../../runs/startable.ts';
import { readTraffic } from '../../../runs/traffic.ts';
import { builder } from '../../builder.ts';
import { describedEnum } from '../enums.ts';
import { GraphRef } from '../graph.ts';
import { TRAFFIC_FIELD } from '../traffic.ts';

const NeedRef = describedEnum<ApplicationNeed>(
  'ApplicationNeed',
  'Whether a workflow runs on an application.',
  {
    REQUIRED: 'Always: `runStart` needs an `applicationId`.',
    OPTIONAL: 'If `runStart` names one.',
    NONE: 'Never.',
  },
);

const WorkflowRef = builder.objectRef<RegisteredWorkflow>('Workflow').implement({
  description: 'A graph that `runStart` starts.',
  fields: (t) => ({
    name: t.string({ description: 'What `runStart` takes.', resolve: (it) => it.workflow.name }),
    label: t.exposeString('label', { description: 'Its name for a person.' }),
    description: t.exposeString('description', { description: 'What it is for.' }),
    openToPartners: t.boolean({
      description: 'Whether a partner may start it.',
      resolve: ({ startedBy }) => startedBy === 'anyone',
    }),
    application: t.field({
      type: NeedRef,
      description: 'Whether it runs on an application.',
      resolve: ({ application }) => application ?? 'REQUIRED',
    }),
    inputSchema: t.expose('inputSchema', {
      type: 'JSON',
      nullable: true,
      description: 'The JSON Schema of its `input`.',
    }),
    graph: t.expose('outline', { type: GraphRef, description: 'What a new run goes through.' }),
    traffic: t.field({
      ...TRAFFIC_FIELD,
      resolve: ({ workflow }, _, { services, caller }) =>
        readTraffic(services.db, { workflow: workflow.name, ownerId: confinedTo(caller) }),
    }),
  }),
});

builder.queryFields((t) => ({
  workflows: t.field({
    type: [WorkflowRef],
    description: 'The workflows beside underwriting. A partner sees those that it may start.',
    resolve: (_, __, { services, caller }) => workflowsFor(services.workflows, caller),
  }),
  workflow: t.field({
    type: WorkflowRef,
    nullable: true,
    description: 'One workflow. Null if there is none that the caller may see.',
    args: { name: t.arg.string({ required: true, description: 'Its name.' }) },
    resolve: (_, { name }, { services, caller }) =>
      workflowsFor(services.workflows, caller).find(({ workflow }) => workflow.name === name),
  }),
}));
