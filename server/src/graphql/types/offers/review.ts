import { detailsOf } from '../../../reviews/actions.ts';
import { checkCounteroffer } from '../../../reviews/counteroffer.ts';
import { refused } from '../../../support/errors.ts';
import { type Counteroffer, isUnderwriting } from '../../../workflows/underwriting/index.ts';
import { builder } from '../../builder.ts';
import { staffOnly } from '../../permissions.ts';
import { PauseRef } from '../pause.ts';
import { payloadFor } from '../payload.ts';
import { RunRef } from '../refs.ts';
import { TermsRef } from './terms.ts';
import { TermsInput } from './terms-input.ts';

const PREVIEW_COST = 50_000;

builder.objectFields(PauseRef, (t) => ({
  terms: t.field({
    ...staffOnly('What the policy prices, or the counteroffer that waits for a second approval.'),
    type: TermsRef,
    resolve: (pause) => (isUnderwriting(pause.run.workflow) ? detailsOf(pause).terms : null),
  }),
  isCounteroffer: t.boolean({
    ...staffOnly("Whether `terms` are a reviewer's, so that APPROVE makes that counteroffer."),
    resolve: (pause) => isUnderwriting(pause.run.workflow) && !!detailsOf(pause).isCounteroffer,
  }),
}));

const PreviewRef = payloadFor<Counteroffer>('counterofferPreview');
builder.objectFields(PreviewRef, (t) => ({
  terms: t.field({
    type: TermsRef,
    nullable: true,
    description: 'Null if they would be refused.',
    resolve: ({ value }) => value?.terms,
  }),
  needsSecondApproval: t.boolean({
    description: 'Whether a second person would have to approve them.',
    resolve: ({ value }) => value?.needsSecondApproval ?? false,
  }),
}));

builder.objectField(RunRef, 'counterofferPreview', (t) =>
  t.field({
    ...staffOnly('Prices and checks a counteroffer as `runResume` would, and changes nothing.'),
    type: PreviewRef,
    complexity: PREVIEW_COST,
    args: { terms: t.arg({ type: TermsInput, required: true, description: 'What differs.' }) },
    async resolve(run, { terms }, { services, load }) {
      const waits = isUnderwriting(run.workflow) && run.pause?.actions.includes('DECLINE');
      const latest = waits && (await load.record.get(run.applicationId)).assessments.at(-1);
      if (!latest) return refused('CONFLICT', null, 'The run does not wait for a reviewer.');
      const { policy } = await services.catalog.version(run.policyVersionId);
      return checkCounteroffer(policy, latest, terms);
    },
  }),
);
