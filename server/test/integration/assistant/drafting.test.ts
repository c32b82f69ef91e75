import { afterAll, describe, expect, test } from 'vitest';
import { approvedCase, borderlineCase, declinedCase, heldCase } from '../../support/cases.ts';
import { newDeployment, startTestServer } from '../../support/server.ts';
import { everythingStored } from '../../support/stored.ts';
import { answer, person, read, refusalOf, submitted } from '../desk/support.ts';
import { fails, rewrites, startModel } from './stand-in.ts';
import { IDENTIFYING, IDENTITY, ORIGIN, publishFintech, startDraft, startWith } from './support.ts';

const model = await startModel();
const [server, plain] = await Promise.all([
  startWith(model),
  startTestServer({ env: { ...(await newDeployment()), RETENTION_MONTHS: '0' } }),
]);
const reviewer = await person(server, 'REVIEWER', 'Rae Viewer');
afterAll(async () => {
  model.stop();
  await Promise.all([server.stop(), plain.stop()]);
});

const LETTER = { kind: 'letter' };
const DRAFTING = `drafting { kind outcome regenerationsLeft answeredBy { name }
  versions { number text feedback person { name } breaches { rule message } ${ORIGIN} } }`;

const draftOf = async (api, run) => (await read(api, run, DRAFTING)).drafting;
const authors = ({ versions }) => versions.map(({ origin }) => origin.author);

async function reveal(api, { id }) {
  const { it } = await api.query(
    `mutation { it: draftingReveal(id: "${id}") { text userErrors { code } } }`,
  );
  return it.text ?? it.userErrors[0].code;
}

describe('with no model', () => {
  const { admin } = plain;

  test('a memo is composed, offers no regeneration, and gets its names once approved', async () => {
    const run = await startDraft(admin, await submitted(admin, borderlineCase(IDENTITY)));
    expect(run.pause).toMatchObject({ node: 'review', actions: ['APPROVE', 'EDIT', 'DECLINE'] });
    const { kind, versions } = await draftOf(admin, run);
    expect([kind, versions.length, versions[0].origin.author]).toEqual(['MEMO', 1, 'RULES']);
    expect(versions[0].text).toContain('Score is 599, above the decline cut-off of 550');
    expect(versions[0].text).not.toMatch(IDENTIFYING);
    expect(await refusalOf(admin, run, 'REGENERATE', { comment: 'Shorter' })).toEqual([
      'NOT_ALLOWED action',
    ]);
    expect(await reveal(admin, run)).toBe('CONFLICT');

    expect((await answer(admin, run, 'APPROVE')).status).toBe('COMPLETED');
    expect(await reveal(admin, run)).toMatch(/^Credit memo\nApplicant: Zoë Quillfeather\n[^{]*$/);
    const stored = await everythingStored(plain.services.db);
    expect(stored).toContain('drafting.revealed');
    expect(stored).not.toMatch(/Quillfeather|Credit memo/);
  });

  test("a person's edit is held to the house rules, and then finalised", async () => {
    const run = await startDraft(admin, await submitted(admin, declinedCase(IDENTITY)), LETTER);
    const [{ text }] = (await draftOf(admin, run)).versions;
    const bad = text.replace('300,000', '350,000').replace('What happens next', 'We guarantee');
    const { userErrors } = await admin.resume(run, 'EDIT', { value: bad });
    expect(userErrors.map(({ message }) => message)).toEqual([
      'It needs the heading “What happens next”, on a line of its own.',
      '“guarantee” is a forbidden phrase.',
      '“KES 350,000” is not a figure that the applicant is given.',
    ]);
    expect(await refusalOf(admin, run, 'EDIT')).toEqual(['REQUIRED value']);
    expect(await refusalOf(admin, run, 'EDIT', { value: { text } })).toEqual(['INVALID value']);
    expect(await refusalOf(admin, run, 'APPROVE', { value: text })).toEqual(['INVALID value']);

    const value = text.replace('Thank you', `We write to ${IDENTITY.address}. Thanks`);
    await answer(admin, run, 'EDIT', { value });
    const drafting = await draftOf(admin, run);
    expect([drafting.outcome, ...authors(drafting)]).toEqual(['APPROVED', 'RULES', 'PERSON']);
    expect(drafting.versions[1].text).toContain('We write to {{address}}.');
    expect(await reveal(admin, run)).toContain('We write to 14 Marrowbone Lane, Nakuru. Thanks');
  });

  test('a draft that the case has overtaken cannot be approved, and rejecting it decides nothing', async () => {
    const application = await submitted(admin, borderlineCase());
    const [first, second] = [
      await startDraft(admin, application, LETTER),
      await startDraft(admin, application, LETTER),
    ];
    await answer(admin, first, 'DECLINE');
    expect((await draftOf(admin, first)).outcome).toBe('REJECTED');
    expect(await read(admin, application, 'decision { outcome } run { id status }')).toEqual({
      decision: null,
      run: { id: application.run.id, status: 'WAITING' },
    });
    await answer(admin, application.run, 'APPROVE');
    expect(await refusalOf(admin, second, 'APPROVE')).toEqual(['CONFLICT action']);
  });

  test("a lender's own section is left for a person to fill", async () => {
    await publishFintech(
      plain,
      'strict',
      'assistant: { memo: { sections: [Request, Site visit] } }',
    );
    const run = await startDraft(
      admin,
      await submitted(admin, approvedCase({}, { product: 'strict' })),
    );
    expect(run.pause.actions).toEqual(['EDIT', 'DECLINE']);
    const [{ text, breaches }] = (await draftOf(admin, run)).versions;
    expect(breaches).toEqual([{ rule: 'SECTION', message: 'The section “Site visit” is empty.' }]);
    const value = text.replace('Site visit', 'Site visit\nThe shop was open.');
    expect((await answer(admin, run, 'EDIT', { value })).status).toBe('COMPLETED');
  });

  test('a letter asks for what the reviewer asked for', async () => {
    const application = await submitted(admin, borderlineCase());
    const request = { message: 'Send a payslip.', requestFields: ['incomeMonthly'] };
    await answer(admin, application.run, 'REQUEST_INFORMATION', request);
    const run = await answer(admin, await startDraft(admin, application, LETTER), 'APPROVE');
    expect(await reveal(admin, run)).toMatch(
      /Dear Applicant,.*we need more information.*Send a payslip\..*- Monthly income/s,
    );
  });

  test('erasure destroys every version, and the summary', async () => {
    const application = await submitted(admin, borderlineCase(IDENTITY));
    await answer(admin, application.run, 'DECLINE');
    const run = await answer(admin, await startDraft(admin, application), 'APPROVE');
    await admin.query(`mutation { applicationErase(id: "${application.id}") { __typename } }`);
    expect((await draftOf(admin, run)).versions).toMatchObject([{ number: 1, text: null }]);
    expect(await reveal(admin, run)).toBe('CONFLICT');
    expect((await read(admin, application.run, 'summaries { text }')).summaries).toEqual([
      { text: null },
    ]);
  });

  test('a start needs an application and a known kind', async () => {
    expect(await startDraft(admin)).toMatchObject([{ code: 'REQUIRED', field: ['applicationId'] }]);
    const application = await submitted(admin, approvedCase());
    for (const input of [{ kind: 'poem' }, { type: 'letter' }, 'letter']) {
      expect(await startDraft(admin, application, input)).toMatchObject([{ code: 'INVALID' }]);
    }
  });

  test('a partner sees nothing of a draft on its own application', async () => {
    const partner = await plain.as('PARTNER');
    const application = await submitted(partner, borderlineCase());
    expect(await startDraft(partner, application)).toMatchObject([{ code: 'NOT_FOUND' }]);
    const run = await startDraft(admin, application);
    expect(await read(partner, run, 'id')).toBeNull();
    expect(await read(partner, application, 'draftings { kind } runs { id }')).toEqual({
      draftings: null,
      runs: [{ id: application.run.id }],
    });
    expect((await partner.query('{ runs { nodes { id } } }')).runs.nodes).toHaveLength(1);
    expect(await refusalOf(partner, run, 'WITHDRAW')).toEqual(['NOT_FOUND']);
  });
});

describe('with a model', () => {
  test('feedback loops back up to the limit, every version is kept, and no name is sent', async () => {
    await publishFintech(server, 'twice', 'assistant: { regenerations: 2 }');
    const application = await submitted(reviewer, declinedCase(IDENTITY, { product: 'twice' }));
    const saying = (words) => rewrites((text) => text.replace('Thank you', words));
    model.replies(saying('Many thanks'), saying('Our thanks'), saying('Warm thanks'));
    let run = await startDraft(reviewer, application, LETTER);
    expect(await refusalOf(reviewer, run, 'REGENERATE')).toEqual(['REQUIRED comment']);
    const personal = 'Ms Quillfeather of Nakuru, born 12 April 1988, zq@example.com: be warmer';
    run = await answer(reviewer, run, 'REGENERATE', { comment: personal });
    run = await answer(reviewer, run, 'REGENERATE', { comment: 'Warmer still' });
    expect(run.pause.actions).toEqual(['APPROVE', 'EDIT', 'DECLINE']);

    const { versions, regenerationsLeft } = await draftOf(reviewer, run);
    expect(regenerationsLeft).toBe(0);
    expect(versions).toMatchObject([
      { text: expect.stringContaining('Many thanks'), feedback: null, person: null },
      { text: expect.stringContaining('Our thanks'), feedback: personal },
      { feedback: 'Warmer still', person: { name: 'Rae Viewer' }, origin: { author: 'MODEL' } },
    ]);
    expect(model.requests[2].asked).toMatch(/Our thanks.*be warmer\n- Warmer still$/s);
    const sent = JSON.stringify(model.requests.map(({ body }) => body));
    expect(sent).not.toMatch(IDENTIFYING);
    expect(sent).not.toMatch(/LOW_RISK_SCORE|550/);
    expect(model.requests[0].headers.authorization).toBeUndefined();
    expect(await everythingStored(server.services.db)).not.toMatch(/armer|Many thanks/);

    await answer(reviewer, run, 'APPROVE');
    expect(await reveal(reviewer, run)).toMatch(
      /Dear Zoë Quillfeather,.*Warm thanks.*Rae Viewer$/s,
    );
  });

  test('a version that breaks the house rules is written again once, and then composed', async () => {
    const application = await submitted(reviewer, declinedCase());
    model.replies(rewrites((text) => text.replace('unable to approve', 'glad to lend KES 9 on')));
    const drafting = await draftOf(reviewer, await startDraft(reviewer, application, LETTER));
    expect(authors(drafting)).toEqual(['MODEL', 'MODEL', 'RULES']);
    expect(drafting.versions.map(({ breaches }) => breaches.map(({ rule }) => rule))).toEqual([
      ['FIGURE', 'REASON'],
      ['FIGURE', 'REASON'],
      [],
    ]);
    expect(model.requests).toHaveLength(2);
    expect(model.requests[1].asked).toContain('It must say “unable to approve”.');
  });

  test('a model that is down gives the composed draft, and may be asked again', async () => {
    model.replies(fails(500));
    const run = await startDraft(reviewer, await submitted(reviewer, approvedCase()));
    expect((await draftOf(reviewer, run)).versions).toMatchObject([
      { origin: { author: 'RULES', modelUse: { promptVersion: 'memo-1', attempts: 2 } } },
    ]);
    expect(run.pause.actions).toContain('REGENERATE');
  });

  test("a held case is never sent, and its letter gives only the applicant's reasons", async () => {
    // A held case's summary takes as long as the model's last ones, so let there be a quick one.
    model.replies(fails(500));
    await submitted(reviewer, borderlineCase());
    model.replies(rewrites());
    const application = await submitted(reviewer, heldCase());
    await answer(reviewer, application.run, 'DECLINE');
    const run = await startDraft(reviewer, application, LETTER);
    const [{ text, origin }] = (await draftOf(reviewer, run)).versions;
    expect(origin).toEqual({ author: 'RULES', withheld: 'HELD', modelUse: null });
    expect(run.pause.actions).not.toContain('REGENERATE');
    expect(text).toContain('Identity and background checks could not be completed');
    expect(text).not.toMatch(/sanction|score/i);
    expect(model.requests).toEqual([]);
  });
});
