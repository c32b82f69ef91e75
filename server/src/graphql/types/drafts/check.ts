import { checkPolicy, faultErrors, type PolicyCheck } from '../../../drafts/check.ts';
import {
  type ExampleResult,
  PolicyError,
  type PolicyFault,
  withParameters,
} from '../../../policy/index.ts';
import { buildGraph } from '../../../products/catalog.ts';
import { accepted, refusedAll } from '../../../support/errors.ts';
import { builder } from '../../builder.ts';
import { requires } from '../../permissions.ts';
import { FieldDefinitionRef } from '../field-definition.ts';
import { GraphRef } from '../graph.ts';
import { payloadFor } from '../payload.ts';
import { ParameterChangeInput, ParameterRef } from './parameter.ts';

/** The worst text takes about a second to compile, so one request gets only a few. */
export const COMPILE_COST = 300_000;
export const SOURCE = { required: true, description: "A policy's YAML." } as const;

const FaultRef = builder.objectRef<PolicyFault>('PolicyFault').implement({
  description: "A fault in a policy's text.",
  fields: (t) => ({
    line: t.exposeInt('line', { description: 'From 1.' }),
    column: t.exposeInt('column', { description: 'From 1.' }),
    message: t.exposeString('message', { description: 'The cause.' }),
  }),
});

const ExampleRef = builder.objectRef<ExampleResult>('ExampleResult').implement({
  description: "How one of a policy's example cases fared.",
  fields: (t) => ({
    name: t.exposeString('name', { description: "The example's name." }),
    line: t.exposeInt('line', { description: 'Where it starts in the text.' }),
    passed: t.exposeBoolean('passed', { description: 'Whether it got its expected result.' }),
    problem: t.exposeString('problem', { nullable: true, description: 'What it got instead.' }),
  }),
});

const CheckRef = builder.objectRef<PolicyCheck>('PolicyCheck').implement({
  description: 'What a text makes. With a fault, only `faults` is filled in.',
  fields: (t) => ({
    faults: t.expose('faults', { type: [FaultRef], description: 'Every fault found.' }),
    examples: t.expose('examples', {
      type: [ExampleRef],
      description: 'Its examples. One that fails stops approval and publishing.',
    }),
    serviceObstacles: t.stringList({
      description: 'Why this server would not make its calls. Any of them stops publishing.',
      resolve: ({ policy }, _, { services }) =>
        policy ? services.scoring.obstaclesTo(policy) : [],
    }),
    product: t.string({
      nullable: true,
      description: 'Its key.',
      resolve: (it) => it.policy?.product,
    }),
    name: t.string({ nullable: true, description: 'Its name.', resolve: (it) => it.policy?.name }),
    fields: t.field({
      type: [FieldDefinitionRef],
      description: 'The fields that it declares.',
      resolve: ({ policy }) => policy?.fields ?? [],
    }),
    parameters: t.field({
      type: [ParameterRef],
      description: 'Its thresholds and lists.',
      resolve: ({ policy }) => policy?.parameters ?? [],
    }),
    graph: t.field({
      type: GraphRef,
      nullable: true,
      description: 'The graph that it would run as.',
      complexity: 10_000,
      resolve: ({ policy }) => policy && buildGraph(policy, 'underwriting'),
    }),
  }),
});

const EditPayload = payloadFor<string>('policyWithParameters');
builder.objectField(EditPayload, 'source', (t) =>
  t.exposeString('value', { nullable: true, description: 'The changed text. Null if refused.' }),
);

builder.queryFields((t) => ({
  policyCheck: t.field({
    ...requires('inspect', 'Compiles a text and runs its examples. It stores nothing.'),
    type: CheckRef,
    complexity: COMPILE_COST,
    args: {
      source: t.arg.string(SOURCE),
      product: t.arg.string({ description: 'The key that the text must have.' }),
    },
    resolve: (_, { source, product }) => checkPolicy(source, product),
  }),
  policyWithParameters: t.field({
    ...requires(
      'editPolicy',
      'The text with new parameter values, and its layout kept. It stores nothing. Errors: INVALID.',
    ),
    type: EditPayload,
    complexity: 2 * COMPILE_COST,
    args: {
      source: t.arg.string(SOURCE),
      changes: t.arg({ type: [ParameterChangeInput], required: true, description: 'What to set.' }),
    },
    resolve(_, { source, changes }) {
      try {
        return accepted(
          withParameters(
            source,
            changes.map((it) => ({ ...it, value: it.value })),
          ),
        );
      } catch (error) {
        if (!(error instanceof PolicyError)) throw error;
        return refusedAll(faultErrors(error.faults));
      }
    },
  }),
}));
