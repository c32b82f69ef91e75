import type { Brief } from '../assistant/case/brief.ts';
import { bulleted } from '../assistant/case/compose.ts';
import { applicantReasons } from '../policy/index.ts';
import type { DraftingCase } from './case.ts';
import { longDate } from './placeholders.ts';
import type { Template } from './template.ts';

interface Standing {
  /** The words that state it. No version may leave them out. */
  verdict: string;
  before: string;
  after?: string;
  next: string;
}

const QUESTIONS = 'If you have any questions, please contact us and quote your reference.';

/** A held case is `review` like any other: its letter must not tell the two apart. */
const STANDINGS = {
  review: {
    before: 'Your application',
    verdict: 'is being reviewed',
    after: ', and no decision has been made yet',
    next: 'We will write again when we have decided, or if we need anything more from you.',
  },
  information: {
    before: 'Before we can decide,',
    verdict: 'we need more information',
    next: 'Please send this as soon as you can. Without it we will have to close your application.',
  },
  APPROVED: {
    before: 'We are pleased to tell you that your application',
    verdict: 'has been approved',
    next: 'We will be in touch about the next steps.',
  },
  COUNTEROFFERED: {
    before: 'We could not lend on the terms that you asked for, and have offered',
    verdict: 'different terms',
    next: '',
  },
  DECLINED: {
    before: 'We are sorry to tell you that we are',
    verdict: 'unable to approve',
    after: ' it',
    next: 'If you think that we have made a mistake, you can ask for a person to look at it again.',
  },
  INCOMPLETE: {
    before: 'The information that we asked for did not arrive in time, so your application',
    verdict: 'has been closed',
    next: 'You are welcome to apply again.',
  },
  WITHDRAWN: {
    before: 'As you asked, your application',
    verdict: 'has been withdrawn',
    next: 'You are welcome to apply again.',
  },
} satisfies Record<string, Standing>;

function aboutOffer({ status, expiresAt }: NonNullable<DraftingCase['offer']>): string {
  return {
    OPEN: `The offer is open until ${longDate(expiresAt)}. Please tell us whether you accept it.`,
    ACCEPTED: 'You have accepted the offer, and we will be in touch about the next steps.',
    TURNED_DOWN: 'You have turned the offer down. You are welcome to apply again.',
    EXPIRED: `The offer expired on ${longDate(expiresAt)}. You are welcome to apply again.`,
  }[status];
}

function requested({ policy, request, decision }: DraftingCase): string[] {
  if (!request || decision) return [];
  const names = [request.data.requestedFields].flat();
  const labels = policy.fields.filter(({ name }) => names.includes(name)).map((it) => it.label);
  return ['{{request}}', ...bulleted('Please give us:', labels)];
}

/** It takes only the amount and the terms from the brief: the rest is the lender's own. */
export function letterTemplate(facts: DraftingCase, { amount, terms }: Brief): Template {
  const { policy, decision, offer, request } = facts;
  const standing: Standing = STANDINGS[decision?.outcome ?? (request ? 'information' : 'review')];
  const { before, verdict, after = '', next } = standing;
  const reasons = applicantReasons(policy, decision?.reasons ?? []).map(({ text }) => text);
  const asked = requested(facts);
  const subject = amount ? `${amount} (${policy.name})` : policy.name;
  return {
    opening: '{{date}}\n\n{{name}}\n{{address}}\nReference: {{reference}}\n\nDear {{name}},',
    sections: [
      [
        'Your application',
        [
          `Thank you for applying for ${subject}. ${before} ${verdict}${after}.`,
          ...asked,
          ...bulleted('The terms are:', terms),
          ...bulleted(reasons.length > 1 ? 'The main reasons are:' : 'The reason is:', reasons),
        ],
      ],
      ['What happens next', [`${offer ? aboutOffer(offer) : next} ${QUESTIONS}`]],
    ],
    closing: 'Yours sincerely,\n{{approver}}',
    mustSay: [verdict, ...asked.slice(0, 1), ...reasons.map((text) => text.replace(/\.$/, ''))],
  };
}
