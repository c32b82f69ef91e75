import type { Brief } from '../assistant/case/brief.ts';
import {
  bulleted,
  checkLines,
  reasonLines,
  reasonsHeading,
  requestInWords,
  standingInWords,
} from '../assistant/case/compose.ts';
import { sentence } from '../assistant/case/wording.ts';
import type { DraftingCase } from './case.ts';
import type { Template } from './template.ts';

const RECOMMENDATIONS = {
  APPROVE: 'No rule of the policy fired.',
  DECLINE: 'The policy declined the application.',
  REVIEW: 'The policy referred the application to a person.',
};

const OFFERS = {
  OPEN: 'The offer is open.',
  ACCEPTED: 'The offer was accepted.',
  TURNED_DOWN: 'The offer was turned down.',
  EXPIRED: 'The offer expired.',
};

function conclusion(facts: DraftingCase): string {
  const { decision, offer, request, isCancelled } = facts;
  if (decision) return `${standingInWords(facts)}.${offer ? ` ${OFFERS[offer.status]}` : ''}`;
  if (isCancelled) return 'The run was cancelled before any decision.';
  const standing = request ? 'Waiting for information from the submitter' : standingInWords(facts);
  return `No decision has been made. ${sentence(standing)}`;
}

/** A credit memo, for the lender's own file. */
export function memoTemplate(facts: DraftingCase, brief: Brief): Template {
  const { standing, decision } = facts;
  const reasons = [...standing.reasons, ...standing.holds, ...(decision?.reasons ?? [])];
  return {
    opening: 'Credit memo\nApplicant: {{name}}\nReference: {{reference}}',
    sections: [
      ['Request', bulleted(requestInWords(facts, brief), brief.fields)],
      [
        'Assessment',
        [
          [RECOMMENDATIONS[standing.recommendation], ...brief.scoring].join(' '),
          ...bulleted(`${reasonsHeading(facts)}:`, reasonLines(facts, brief)),
          ...bulleted('Within the limits:', brief.passed),
          ...bulleted('Computed by the policy:', brief.values),
        ],
      ],
      [
        'Conclusion',
        [
          conclusion(facts),
          ...bulleted('Terms offered:', brief.terms),
          ...bulleted('Still to check:', decision ? [] : checkLines(facts, brief)),
        ],
      ],
    ],
    closing: 'Memo signed off by {{approver}} on {{date}}',
    mustSay: [...new Set(reasons.map(({ code }) => code))],
  };
}
