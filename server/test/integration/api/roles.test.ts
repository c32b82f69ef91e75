import { globSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import { schema } from '../../../src/graphql/schema.ts';
import { apiClient } from '../../support/api.ts';
import { heldCase } from '../../support/cases.ts';
import { callOf, everyFieldOf } from '../../support/operations.ts';
import { startTestServer } from '../../support/server.ts';
import { socketClient } from '../../support/sockets.ts';
import { answer, person, submitted } from '../desk/support.ts';

const ROLES = ['PARTNER', 'REVIEWER', 'COMPLIANCE', 'AUDITOR', 'ADMIN'];

/** Written apart from the server's own table, so that a change to either shows. A capability's folder can add rows in `roles.ts`. */
const ALLOWED = [
  [
    ROLES,
    `application applications latestCursor node product products run runs transitions viewer
     viewerKeys passwordChange personalKeyCreate personalKeyRevoke personalKeyRotate`,
  ],
  [
    ['PARTNER', 'REVIEWER', 'COMPLIANCE', 'ADMIN'],
    'applicationSubmit applicationContest runResume',
  ],
  [
    ['REVIEWER', 'COMPLIANCE', 'AUDITOR', 'ADMIN'],
    `auditCheckpoint auditConsistencyProof auditEvents auditFeed auditInclusionProof auditLeaves
     auditLogStatus caseFileCreate queue reviewers backtest backtests policyCheck policyDraft
     policyDrafts policySimulate alerts overview`,
  ],
  [
    ['REVIEWER', 'COMPLIANCE', 'ADMIN'],
    'applicationReveal caseClaim caseClaimNext caseReassign caseRelease noteAdd',
  ],
  [
    ['COMPLIANCE', 'ADMIN'],
    `applicationErase legalHoldPlace legalHoldRelease backtestCancel backtestColumns backtestStart
     policyDraftApprove policyDraftCreate policyDraftDiscard policyDraftPublish policyDraftUpdate
     policyRollBack policyWithParameters shadowStart shadowStop`,
  ],
  [['COMPLIANCE'], 'fairLending'],
  [
    ['ADMIN'],
    `apiKeyCreate apiKeyRevoke apiKeyRotate apiKeys partnerAdd personAdd personPasswordReset
     personRoleChange principalDisable principalEnable principals runCancel runRetry serviceKeyCreate`,
  ],
];
for (const file of globSync('../*/roles.ts', { cwd: import.meta.dirname })) {
  ALLOWED.push(...(await import(file)).ALLOWED);
}
const rows = new Map(
  ALLOWED.flatMap(([roles, names]) => names.split(/\s+/).map((it) => [it, roles])),
);

const operations = ['query', 'mutation', 'subscription'].flatMap((kind) =>
  Object.values(schema.getRootType(kind).getFields()).map((field) => ({
    kind,
    field,
    name: field.name,
  })),
);

const server = await startTestServer();
afterAll(() => server.stop());
const callers = { nobody: apiClient(server.url) };
for (const role of ROLES) callers[role] = await server.as(role);

/** The code of the error that the operation gets, if any. */
async function errorCodeOf(api, { kind, field }) {
  if (kind !== 'subscription')
    return (await api.send(`${kind} { ${callOf(field)} }`)).errors?.[0].extensions?.code;
  // A bad cursor makes an allowed subscription answer at once.
  const first = socketClient(api)
    .iterate({ query: `subscription { ${callOf(field, 'after: "x"')} }` })
    .next();
  return first.then(
    ({ value }) => value.errors[0].extensions.code,
    (ending) => (ending.code === 4403 ? 'UNAUTHENTICATED' : ending[0].extensions.code),
  );
}

test('every operation has a row, and every row an operation', () => {
  expect([...rows.keys()].sort()).toEqual(operations.map(({ name }) => name).sort());
});

test.each(operations)('$kind $name is open to its roles alone', async (operation) => {
  const found = {};
  for (const [role, api] of Object.entries(callers)) {
    const code = await errorCodeOf(api, operation);
    found[role] = [undefined, 'BAD_USER_INPUT', 'NOT_FOUND'].includes(code) ? 'allowed' : code;
  }
  const expected = ROLES.map((role) => [
    role,
    rows.get(operation.name)?.includes(role) ? 'allowed' : 'FORBIDDEN',
  ]);
  expect(found).toEqual({ nobody: 'UNAUTHENTICATED', ...Object.fromEntries(expected) });
});

describe('a case that staff have worked on', async () => {
  const partner = callers.PARTNER;
  const reviewer = await person(server, 'REVIEWER', 'SECRET name');
  const application = await submitted(partner, heldCase({ sanctionsHit: false, country: 'FR' }));
  const correction = {
    fields: { sanctionsHit: true, taxId: 'SECRET' },
    comment: 'SECRET',
    evidence: 'SECRET',
  };
  const run = await answer(reviewer, application.run, 'CORRECT', correction);
  await reviewer.query(`mutation {
    noteAdd(applicationId: "${application.id}", text: "SECRET") { __typename }
    caseClaim(runId: "${run.id}") { __typename }
  }`);
  await server.admin.query(
    `mutation { legalHoldPlace(applicationId: "${application.id}", comment: "SECRET") { __typename } }`,
  );
  const SECRETS =
    /SECRET|SANCTIONS_HIT|matched a sanctions|"sanctionsHit":true|"recommendation"|approveAt/;

  async function everything(api) {
    let text = '';
    for (const [name, { id }] of [
      ['Application', application],
      ['WorkflowRun', run],
    ]) {
      for (const field of Object.values(schema.getType(name).getFields())) {
        const selection = everyFieldOf({ getFields: () => ({ field }) });
        if (selection)
          text += JSON.stringify(
            await api.query(`{ node(id: "${id}") { ... on ${name} { ${selection} } } }`),
          );
      }
    }
    return text;
  }

  test('shows its partner nothing of theirs in any field, while it waits or afterwards', async () => {
    expect(await everything(reviewer)).toMatch(SECRETS);
    expect(await everything(partner)).not.toMatch(SECRETS);
    await answer(reviewer, run, 'DECLINE', { comment: 'SECRET' });
    const afterwards = await everything(partner);
    expect(afterwards).toContain('DECLINED');
    expect(afterwards).not.toMatch(SECRETS);
  });

  test("has no staff object that a partner's node query finds", async () => {
    const { viewer, auditEvents } = await reviewer.query(
      '{ viewer { id } auditEvents(last: 1) { nodes { id } } }',
    );
    const { policyDraftCreate } = await server.admin.query(
      'mutation { policyDraftCreate(product: "x", source: "x") { draft { id } } }',
    );
    for (const id of [
      viewer.id,
      auditEvents.nodes[0].id,
      callers.ADMIN.keyId,
      policyDraftCreate.draft.id,
    ]) {
      const query = `{ node(id: "${id}") { id } }`;
      expect([await server.admin.query(query), await partner.query(query)]).toEqual([
        { node: { id } },
        { node: null },
      ]);
    }
  });
});
