import { act, create } from '../drafts/support.ts';

export const bureauPolicy = (product = 'bureau-loan') => `
product: ${product}
currency: USD
regions: [eu]
fields:
  requestedAmount: { type: money, above: 0, example: 1000 }
  resident: { type: boolean, default: true }
  dependants: { type: integer, default: 0 }
  fullName: { type: text, class: identifying, optional: true }
  email: { type: email, class: identifying, optional: true }
reasons:
  NOT_RESIDENT: The applicant lives abroad
  FRAUD: The bureau suspects fraud
  WEAK_CREDIT: The credit history is weak
  POOR_CREDIT: The credit history is poor
stages:
  - name: eligibility
    rules:
      - { when: "!resident", then: decline, reason: NOT_RESIDENT }
  - name: credit
    call:
      service: bureau
      send: [fullName, requestedAmount]
      answers:
        bureauScore: { type: integer, min: 300, max: 850 }
        fraudSuspected: { type: boolean, default: false }
    rules:
      - { when: fraudSuspected, then: hold, reason: FRAUD }
      - { when: bureauScore < 600, then: refer, reason: WEAK_CREDIT }
      - { when: bureauScore < 500, then: decline, reason: POOR_CREDIT }
`;

export const ACCOUNTS_STAGE = `  - name: accounts
    call: { service: bureau, send: [email], answers: { openAccounts: { type: integer } } }
    rules: [{ when: openAccounts > 9, then: refer, reason: WEAK_CREDIT }]
`;

/** The published draft, or the refusal. The server must ask for no second approval. */
export async function publish(api, source) {
  const { id, hash } = await create(api, /^product: (.*)$/m.exec(source)[1], source);
  return act(api, 'policyDraftPublish', { id, hash });
}
