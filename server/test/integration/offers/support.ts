import { systemCause } from '../../../src/audit/events.ts';
import { compilePolicy } from '../../../src/policy/index.ts';
import { publishPolicy } from '../../../src/products/publish.ts';
import { read, submitted } from '../desk/support.ts';

export const pricedPolicy = (product, validFor = '30 days') => `product: ${product}
currency: USD
fields:
  requestedAmount: { type: money, above: 0 }
  termMonths: { type: integer, min: 1, max: 60, default: 12 }
  creditScore: { type: integer, default: 700 }
  flagged: { type: boolean, default: false }
reasons:
  WEAK: The credit history is weak
  LARGE: The amount is large
  COSTLY: The rate is above the legal limit
  FLAGGED: The identity is in doubt
  TOO_LARGE: The amount is too large
  NO_STATEMENT: A bank statement is missing
stages:
  - name: credit
    documents:
      - { kind: bank_statement, when: termMonths > 48, reason: NO_STATEMENT }
    values:
      score: creditScore
      rate: "creditScore < 650 ? 0.18 : 0.12"
    rules:
      - { when: creditScore < 500, then: decline, reason: WEAK }
      - { when: creditScore < 650, then: refer, reason: WEAK }
      - { when: requestedAmount > 20000, then: refer, reason: LARGE, secondApproval: true }
      - { when: requestedAmount > 50000, then: decline, reason: TOO_LARGE }
      - { when: rate > 0.36, then: hold, reason: COSTLY }
      - { when: flagged, then: hold, reason: FLAGGED }
pricing: { rate: rate, fee: requestedAmount * 0.02, validFor: ${validFor} }
`;

export const publishPriced = ({ services }, ...args) =>
  publishPolicy(services.db, compilePolicy(pricedPolicy(...args)), 'LENDER', systemCause());

export const apply = (api, fields, rest) =>
  submitted(api, { product: 'priced', fields: { requestedAmount: 10000, ...fields }, ...rest });

export async function offerOf(api, application) {
  const terms = 'amount currency termMonths rate fee monthlyPayment apr';
  return (await read(api, application, `offer { id status isCounteroffer terms { ${terms} } }`))
    .offer;
}

/** The offer's new status, or the refusal's code. */
export async function answerOffer(api, mutation, { id }) {
  const { it } = await api.query(
    `mutation { it: ${mutation}(id: "${id}") { offer { status } userErrors { code } } }`,
  );
  return it.offer?.status ?? it.userErrors[0].code;
}

export async function eventTypes({ services }, { id }, prefix) {
  const rows = await services.db.execute(
    `select type from audit_events where application_id = '${id.slice(4)}'`,
  );
  return rows
    .map(({ type }) => type)
    .filter((type) => type.startsWith(prefix))
    .sort();
}
