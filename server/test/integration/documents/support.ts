import { expect, vi } from 'vitest';
import { systemCause } from '../../../src/audit/events.ts';
import { compilePolicy } from '../../../src/policy/index.ts';
import { publishPolicy } from '../../../src/products/publish.ts';
import { read } from '../desk/support.ts';

const POLICY = `
product: documented
currency: USD
fields:
  requestedAmount: { type: money, above: 0, example: 1000 }
  annualIncome: { type: money, above: 0, example: 60000 }
  monthlyExpenses: { type: money, optional: true }
reasons:
  NO_PAY_SLIP: A pay slip is missing
  LOW_INCOME: The income is low for the amount
  LARGE: A person checks every large loan
stages:
  - name: evidence
    documents:
      - { kind: pay_slip, when: requestedAmount > 5000, reason: NO_PAY_SLIP }
    rules:
      - { when: requestedAmount > annualIncome / 2, then: refer, reason: LOW_INCOME }
      - { when: requestedAmount > 20000, then: refer, reason: LARGE }
`;

export const publishDocumented = ({ services }) =>
  publishPolicy(services.db, compilePolicy(POLICY), 'LENDER', systemCause());

/** Above 5,000 it needs a pay slip, and above 20,000 a person too. */
export const documentedCase = (requestedAmount) => ({
  product: 'documented',
  fields: { requestedAmount, annualIncome: 60000 },
});

export const get = ({ url, key }, path) =>
  fetch(url + path, { headers: { authorization: `Bearer ${key}` } });

export async function attach({ url, key }, { id }, kind, body, name = 'file') {
  const query = new URLSearchParams({ kind, name });
  const response = await fetch(`${url}/api/applications/${id}/documents?${query}`, {
    method: 'POST',
    headers: { authorization: `Bearer ${key}` },
    body,
  });
  return { http: response.status, ...(await response.json()) };
}

/** The application's documents, once none waits to be read. */
export async function documentsOnceRead(api, application, selection) {
  const all = async (part) => (await read(api, application, `documents { ${part} }`)).documents;
  const noneWaits = async () =>
    expect(await all('status')).not.toContainEqual({ status: 'READING' });
  await vi.waitFor(noneWaits, { timeout: 60_000 });
  return all(selection);
}
