import type { Brief, Finding } from './brief.ts';
import type { CaseFacts } from './facts.ts';
import { listed, lowerFirst, sentence } from './wording.ts';

const MOST_PASSED = 6;

/** Nothing where there are no items. */
export function bulleted(heading: string, items: string[]): string[] {
  if (items.length === 0) return [];
  return [[heading, ...[...new Set(items)].map((item) => `- ${item}`)].join('\n')];
}

function inOneLine({ code, text, isHold, evidence }: Omit<Finding, 'restsOn'>): string {
  return [`${isHold ? 'Hold: ' : ''}${text.replace(/\.$/, '')} (${code}).`, ...evidence].join(' ');
}

/** The policy's reasons with their figures, after any that a reviewer added. */
export function reasonLines({ standing, decision }: CaseFacts, brief: Brief): string[] {
  const known = new Set([...standing.reasons, ...standing.holds].map(({ code }) => code));
  const added = (decision?.reasons ?? []).filter(({ code }) => !known.has(code));
  return [
    ...added.map((it) => inOneLine({ ...it, isHold: false, evidence: [] })),
    ...brief.findings.map((it) => inOneLine({ ...it, isHold: it.isHold && !decision })),
  ];
}

/** The amount is what the applicant asks for, so no evidence could prove it wrong. */
function toVerify(findings: Finding[]): string[] {
  const fields = findings.flatMap(({ restsOn }) => restsOn);
  const claims = fields.filter(({ name }) => name !== 'requestedAmount');
  if (claims.length === 0) {
    return fields.length > 0 ? ['Weigh whether this amount can be lent.'] : [];
  }
  const named = claims.map(({ label, value }) => `${lowerFirst(label)} (${value})`);
  return [`Check against the evidence: ${listed([...new Set(named)])}.`];
}

export function checkLines({ standing }: CaseFacts, { findings, skipped }: Brief): string[] {
  const holds = findings.filter(({ isHold }) => isHold);
  const stages = listed(skipped.map((label) => `“${label}”`));
  const lines = [
    ...findings.map(({ nextStep }) => nextStep),
    ...toVerify(findings),
    // Lifting a hold sends the case through the policy again.
    holds.length === 0 && stages && `The policy skipped ${stages}, so judge that part yourself.`,
    holds.some(({ nextStep }) => !nextStep) &&
      'If a hold rests on a wrong or outdated fact, compliance can correct it, with evidence.',
    holds.length > 0 && 'Nobody can approve while a hold stands.',
    standing.needsSecondApproval && 'An approval needs a second person.',
  ];
  return lines.flatMap((line) => line || []);
}

const POLICY_SAYS = {
  APPROVE: 'no rule of the policy fires',
  DECLINE: 'the policy declines it',
  REVIEW: 'the policy refers it',
};

const VERBS = { APPROVED: 'Approved', COUNTEROFFERED: 'Counteroffered', DECLINED: 'Declined' };

/** Where the case stands, and through whom. */
export function standingInWords({ standing, decision, isContest }: CaseFacts): string {
  const { recommendation, holds } = standing;
  if (!decision) {
    if (isContest) return `Contested, so a person decides; ${POLICY_SAYS[recommendation]}`;
    if (holds.length > 0) return 'On hold';
    if (recommendation === 'REVIEW') return 'Referred to a reviewer';
    return `Back with a reviewer; ${POLICY_SAYS[recommendation]} now`;
  }
  const { outcome, decidedBy } = decision;
  if (outcome === 'WITHDRAWN') return 'Withdrawn';
  if (outcome === 'INCOMPLETE') return 'Closed, as the information asked for did not come in time';
  const verb = VERBS[outcome];
  if (decidedBy.length === 0) {
    return `${verb} by the policy${recommendation === 'APPROVE' ? ', as no rule fired' : ''}`;
  }
  const people = decidedBy.length > 1 ? 'two reviewers' : 'a reviewer';
  return `${verb} by ${people} after a ${isContest ? 'contest' : 'referral'}`;
}

export function reasonsHeading({ decision }: CaseFacts): string {
  if (decision?.outcome === 'APPROVED') return 'Approved despite';
  return decision?.reasons.length === 0 ? 'Referred because' : 'Why';
}

export function requestInWords({ policy }: CaseFacts, { amount }: Brief): string {
  return sentence(amount ? `${policy.name}, ${amount}` : policy.name);
}

/** A summary from the rules alone: a referral's, or with a decision its rationale. */
export function composeSummary(facts: CaseFacts, brief: Brief): string {
  return [
    [requestInWords(facts, brief), sentence(standingInWords(facts)), ...brief.scoring].join(' '),
    ...bulleted(reasonsHeading(facts), reasonLines(facts, brief)),
    ...bulleted('Terms offered', brief.terms),
    ...bulleted('Within the limits', brief.passed.slice(0, MOST_PASSED)),
    ...bulleted('What to check', facts.decision ? [] : checkLines(facts, brief)),
  ].join('\n\n');
}
