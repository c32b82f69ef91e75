import { END, START } from '@langchain/langgraph';
import { toUserError } from '../../../applications/fields.ts';
import { checkPolicy, faultErrors } from '../../../drafts/check.ts';
import { assess, checkFields, currencyOf, inputsOf, type Policy } from '../../../policy/index.ts';
import { accepted, refusedAll } from '../../../support/errors.ts';
import { callNodeOf, NODE_FOR, NODES } from '../../../workflows/underwriting/index.ts';
import { builder } from '../../builder.ts';
import { requires } from '../../permissions.ts';
import { RecommendationRef } from '../assessment.ts';
import { payloadFor } from '../payload.ts';
import { ReasonRef } from '../reason.ts';
import { StageResultRef, toDecimal } from '../stage-result.ts';
import { COMPILE_COST, SOURCE } from './check.ts';

type Simulation = ReturnType<typeof assess> & { policy: Policy; currency: string };

function pathOf({ policy, stages, assessment: { recommendation } }: Simulation): string[] {
  const { explain } = policy.assistant;
  const evaluated = policy.stages
    .slice(0, stages.length)
    .flatMap((stage) => (stage.call ? [callNodeOf(stage), stage.name] : stage.name));
  if (recommendation === 'REVIEW') {
    const owed = policy.stages.slice(stages.length).filter((stage) => stage.callsWhenSkipped);
    const summary = explain === 'never' ? [] : [NODES.explainCase];
    return [START, ...evaluated, ...owed.map(callNodeOf), ...summary, NODES.review];
  }
  const rationale = explain === 'always' ? [NODES.explainDecision] : [];
  return [START, ...evaluated, NODE_FOR[recommendation], ...rationale, END];
}

const SimulationRef = builder.objectRef<Simulation>('Simulation').implement({
  description: 'What a policy would say of one application.',
  fields: (t) => ({
    recommendation: t.field({
      type: RecommendationRef,
      description: "The policy's conclusion.",
      resolve: ({ assessment }) => assessment.recommendation,
    }),
    score: t.field({
      type: 'Decimal',
      nullable: true,
      description: 'Its value named `score`.',
      resolve: ({ assessment: { score } }) => score && toDecimal(score),
    }),
    reasons: t.field({
      type: [ReasonRef],
      description: 'Why.',
      resolve: (it) => it.assessment.reasons,
    }),
    holds: t.field({
      type: [ReasonRef],
      description: 'What would stop anyone approving.',
      resolve: ({ assessment }) => assessment.holds,
    }),
    needsSecondApproval: t.boolean({
      description: 'Whether an approval would take two people.',
      resolve: ({ assessment }) => assessment.needsSecondApproval,
    }),
    stages: t.field({
      type: [StageResultRef],
      description: 'The stages that ran, in order.',
      resolve: ({ stages, policy }) => stages.map((stage) => ({ ...stage, policy })),
    }),
    path: t.stringList({ description: 'The nodes, up to the end or the review.', resolve: pathOf }),
    currency: t.exposeString('currency', { description: 'The ISO 4217 code of its amounts.' }),
  }),
});

const Payload = payloadFor<Simulation>('policySimulate');
builder.objectField(Payload, 'simulation', (t) =>
  t.expose('value', { type: SimulationRef, nullable: true, description: 'Null if refused.' }),
);

builder.queryField('policySimulate', (t) =>
  t.field({
    ...requires(
      'inspect',
      'Checks and assesses one application as a live run would, and stores nothing. Errors: ' +
        'REQUIRED, INVALID, UNKNOWN_FIELD.',
    ),
    type: Payload,
    complexity: COMPILE_COST,
    args: {
      source: t.arg.string(SOURCE),
      fields: t.arg({ type: 'JSON', required: true, description: "The application's fields." }),
    },
    resolve(_, { source, fields }) {
      const { policy, faults } = checkPolicy(source);
      if (!policy) return refusedAll(faultErrors(faults));
      const checked = checkFields(policy, fields, new Date());
      if (!checked.ok) return refusedAll(checked.faults.map(toUserError));
      const currency = currencyOf(policy, checked.fields);
      return accepted({ ...assess(policy, inputsOf(policy, checked.fields)), policy, currency });
    },
  }),
);
