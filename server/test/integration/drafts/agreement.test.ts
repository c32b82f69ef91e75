import * as fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { systemCause } from '../../../src/audit/events.ts';
import { compilePolicy } from '../../../src/policy/index.ts';
import { publishPolicy } from '../../../src/products/publish.ts';
import { startTestServer } from '../../support/server.ts';
import { applications } from '../../unit/policy/random-applications.ts';
import { PRODUCTS, shipped } from '../../unit/policy/support.ts';
import { finished } from '../backtests/support.ts';
import { submitted } from '../desk/support.ts';
import { policyText } from './support.ts';

const server = await startTestServer();
afterAll(() => server.stop());
const { admin } = server;

const RESULT = `recommendation score reasons { code } holds { code }
  stages { name values { value } rules { outcome checks { subject { value } threshold { value } } } }`;

test.each(PRODUCTS)('simulator, live run, backtest and replay agree on %s', async (product) => {
  const { source } = shipped[product];
  const cases = await fc.sample(applications(shipped[product]), { seed: 6, numRuns: 25 });
  const stored = await Promise.all(cases.map((fields) => submitted(admin, { product, fields })));
  // A live version that refuses them all makes the backtest list each, and replay use its own.
  await publishPolicy(
    server.services.db,
    compilePolicy(policyText(product, 100)),
    'LENDER',
    systemCause(),
  );
  const { changes } = (
    await admin.query(`{ backtest(id: "${(await finished(admin, { source })).id}") {
    report { changes { cases { application { id } after { outcome score reasons } } } } } }`)
  ).backtest.report;
  const backtested = new Map(
    changes.cases.map(({ application, after }) => [application.id, after]),
  );

  const recommendations = new Set();
  for (const [position, { id }] of stored.entries()) {
    const { application, policySimulate } = await admin.query(
      `query ($id: ID!, $source: String!, $fields: JSON!) {
        application(id: $id) { assessment { ${RESULT} } replay { matches } }
        policySimulate(source: $source, fields: $fields) { simulation { ${RESULT} } }
      }`,
      { id, source, fields: cases[position] },
    );
    const { recommendation: outcome, score, reasons } = application.assessment;
    expect(policySimulate.simulation).toEqual(application.assessment);
    expect(backtested.get(id)).toEqual({
      outcome,
      score,
      reasons: reasons.map(({ code }) => code),
    });
    expect(application.replay).toEqual([{ matches: true }]);
    recommendations.add(outcome);
  }
  expect(recommendations.size).toBeGreaterThan(1);
});
