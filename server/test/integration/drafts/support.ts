export const policyText = (product, limit, effect = 'decline') => `product: ${product}
currency: USD
fields:
  amount: { type: money }
parameters:
  limit: ${limit} # the ceiling
reasons:
  LARGE: The amount is too large
stages:
  - name: size
    rules: [{ when: amount > limit, then: ${effect}, reason: LARGE }]
examples:
  - { name: A small loan, fields: { amount: 10 }, expect: APPROVE }
`;

const DRAFT =
  'draft { id hash status needsApproval approvedBy { name } publishedAs { id number } }';

/** The draft, or the refusal as `CODE: message`. */
export async function act(api, mutation, args) {
  const list = Object.entries(args).map(([name, value]) => `${name}: ${JSON.stringify(value)}`);
  const { it } = await api.query(
    `mutation { it: ${mutation}(${list}) { ${DRAFT} userErrors { code message } } }`,
  );
  return it.draft ?? it.userErrors.map(({ code, message }) => `${code}: ${message}`).join('\n');
}

export const create = (api, product, source) => act(api, 'policyDraftCreate', { product, source });
export const approve = (api, { id, hash }) => act(api, 'policyDraftApprove', { id, hash });
export const publish = (api, { id, hash }) => act(api, 'policyDraftPublish', { id, hash });
