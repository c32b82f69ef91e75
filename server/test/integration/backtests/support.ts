import { readFileSync } from 'node:fs';
import { expect, vi } from 'vitest';

export const FINTECH = readFileSync(
  new URL('../../../products/fintech.yaml', import.meta.url),
  'utf8',
);
export const STRICTER = FINTECH.replace('approveAt: { value: 650', 'approveAt: { value: 700');
export const HEADER = 'country,kycPassed,incomeMonthly,requestedAmount,creditScore,race,bad';

/** Its score is 21 below the credit score. */
export const row = (creditScore, race = '', bad = '') =>
  `KE,yes,120000,300000,${creditScore},${race},${bad}\n`;

const RESULT = `approved declined review refused
  refusals { line field message application { id } } rules { reason effect evaluated fired }
  repayment { note auc ks amongApproved { known bad } bands { from to bad } cutOffs { score approvalRate badRate } }`;
const SCREEN = 'fields { field groups { value cases approved ratio belowFourFifths } }';
const BACKTEST = `id hash status rowsDone rowsTotal error cases baseline { number }
  fairLending { candidate { ${SCREEN} } baseline { ${SCREEN} } }
  report { rows warnings candidate { ${RESULT} } baseline { ${RESULT} }
    changes { count moves { before after count }
      cases { line application { id } before { outcome score } after { outcome reasons } } } }`;
const PAYLOAD = `backtest { ${BACKTEST} } userErrors { code field message }`;

export async function upload({ url, key, headers }, body, more = {}) {
  const response = await fetch(`${url}/api/backtest-uploads`, {
    method: 'POST',
    headers: {
      'content-type': 'text/csv',
      ...(key && { authorization: `Bearer ${key}` }),
      ...headers,
      ...more,
    },
    body,
  });
  return { status: response.status, ...(await response.json()) };
}

export async function start(client, input) {
  const text = `mutation ($input: BacktestStartInput!) { backtestStart(input: $input) { ${PAYLOAD} } }`;
  return (await client.query(text, { input })).backtestStart;
}

export async function cancel(client, { id }) {
  const text = `mutation ($id: ID!) { backtestCancel(id: $id) { ${PAYLOAD} } }`;
  return (await client.query(text, { id })).backtestCancel;
}

export async function read(client, { id }) {
  return (await client.query(`query ($id: ID!) { backtest(id: $id) { ${BACKTEST} } }`, { id }))
    .backtest;
}

export function until(client, backtest, isThere) {
  const look = async () => {
    const now = await read(client, backtest);
    return isThere(now) && now;
  };
  return vi.waitUntil(look, { timeout: 50_000, interval: 100 });
}

export const ended = (client, backtest) =>
  until(client, backtest, ({ status }) => status !== 'QUEUED' && status !== 'RUNNING');

export async function finished(client, input) {
  const { backtest, userErrors } = await start(client, input);
  expect(userErrors).toEqual([]);
  return ended(client, backtest);
}
