import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { systemCause } from '../../../src/audit/events.ts';
import { compilePolicy } from '../../../src/policy/index.ts';
import { publishPolicy } from '../../../src/products/publish.ts';
import { LiveLists } from '../../../src/sanctions/live-lists.ts';
import { approvedCase, borderlineCase } from '../../support/cases.ts';
import { lendgraph, scratchFolder } from '../../support/process.ts';
import { newDeployment, startTestServer } from '../../support/server.ts';
import { everythingStored } from '../../support/stored.ts';
import { answer, person, read, refusalOf, submitted } from '../desk/support.ts';
import { ALT, OWN, SDN, UN, upload } from './lists.ts';

// The tests run in order: the first ones need a server with no list.
const server = await startTestServer({
  env: { ...(await newDeployment()), RETENTION_MONTHS: '0' },
});
afterAll(() => server.stop());
const { admin, services } = server;
const partner = await server.as('PARTNER');
const officer = await person(server, 'COMPLIANCE', 'Cam Plyance');
const reviewer = await person(server, 'REVIEWER');

const LISTED = { fullName: 'Dmitry Voronkevitch' };
const WHY = { comment: 'Compared the passport' };
const SCREENINGS = `screenings { status lacking lists { name }
  matches { name score reference list { name version } } ruling { verdict by { name } comment } }`;

const screeningsOf = async (run, api = officer) => (await read(api, run, SCREENINGS)).screenings;
const runOf = async (fields, rest) => (await submitted(partner, approvedCase(fields, rest))).run;
const holdsOf = async (run) =>
  (
    await read(officer, run, 'application { assessment { holds { code } } }')
  ).application.assessment.holds.map(({ code }) => code);
const versions = async () =>
  (
    await admin.query('{ sanctionsLists(includeEnded: true) { name version status } }')
  ).sanctionsLists.map((it) => Object.values(it).join(' '));

async function search(name, birthDate) {
  const text = `query ($name: String!, $birthDate: String) {
    sanctionsSearch(name: $name, birthDate: $birthDate) { name } }`;
  return (await admin.query(text, { name, birthDate })).sanctionsSearch.map((it) => it.name);
}

const strict = readFileSync(new URL('../../../products/fintech.yaml', import.meta.url), 'utf8')
  .replace('product: fintech', 'product: strict')
  .replace('reason: SANCTIONS_MATCH }', 'reason: SANCTIONS_MATCH, required: true }');
await publishPolicy(services.db, compilePolicy(strict), 'LENDER', systemCause());
const waitingForList = await runOf({ fullName: 'Dana Whitlock' }, { product: 'strict' });

test('with no list, a case goes on as not screened, unless its policy requires screening', async () => {
  const run = await runOf(LISTED);
  expect(run.status).toBe('COMPLETED');
  expect(await screeningsOf(run)).toMatchObject([{ status: 'NOT_SCREENED', lacking: 'LIST' }]);
  expect(await holdsOf(waitingForList)).toEqual(['NOT_SCREENED']);
});

test('the CLI loads all three formats, in any order, and lists them', async () => {
  const folder = scratchFolder();
  const files = { 'alt.csv': ALT, 'un.xml': UN, 'Fraud.csv': OWN, 'sdn.csv': SDN };
  const paths = Object.keys(files).map((name) => join(folder, name));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const env = { LENDGRAPH_URL: server.url, LENDGRAPH_API_KEY: server.adminKey };
  expect(await lendgraph(['sanctions', 'load', ...paths], env).ended).toEqual({
    code: 0,
    stderr: '',
    stdout:
      'Loaded OFAC SDN, version 1: 3 entries, 3 aliases.\n' +
      'Loaded UN Consolidated, version 1: 2 entries, 2 aliases.\n' +
      'Loaded Fraud, version 1: 2 entries, 2 aliases.\n',
  });
  const { stdout } = await lendgraph(['sanctions', 'list', '--json'], env).ended;
  expect(JSON.parse(stdout).lists).toMatchObject([
    { name: 'Fraud', source: 'OWN', status: 'LIVE' },
    { name: 'OFAC SDN', files: [{ name: 'sdn.csv' }, { name: 'alt.csv' }] },
    { name: 'UN Consolidated', publishedOn: '2030-01-31' },
  ]);
});

test('required screening holds a case until there is a list and a name', async () => {
  const run = await answer(reviewer, waitingForList, 'REASSESS');
  expect(await holdsOf(run)).toEqual([]);
  const nameless = await runOf({}, { product: 'strict' });
  expect(await holdsOf(nameless)).toEqual(['NOT_SCREENED']);
  expect(await screeningsOf(nameless)).toMatchObject([{ status: 'NOT_SCREENED', lacking: 'NAME' }]);
});

test.each([
  ['Дмитрий Воронкевич', undefined, ['VORONKEVICH, Dmitri Anatolyevich']],
  ['Mitya Krasnobay', '1963-07-01', ['VORONKEVICH, Dmitri Anatolyevich']],
  ['Dmitri Voronkevich', '1990-03-14', []],
  ['Mwanzambi Etienne', '1971-01-01', ['ÉTIENNE KABULO MWANZAMBI']],
  ['Barnaby Thistlewod', '1990-03-14', ['Thistlewood, Barnaby']],
  ['Dana Whitlock', undefined, []],
])(
  'the search gives just the parties that hold %s, born %s',
  async (fullName, dateOfBirth, names) => {
    expect(await search(fullName, dateOfBirth)).toEqual(names);
    const run = await runOf({ fullName, dateOfBirth });
    expect(run.status).toBe(names.length > 0 ? 'WAITING' : 'COMPLETED');
    expect((await screeningsOf(run))[0].matches.map(({ name }) => name)).toEqual(names);
  },
);

test('the search takes a year, and refuses a date that it could misread', async () => {
  expect(await search(LISTED.fullName, '1961')).toHaveLength(1);
  expect(await search(LISTED.fullName, '1991')).toEqual([]);
  await expect(search(LISTED.fullName, '03/04/61')).rejects.toThrow('such as 1980-05-17');
});

describe('a match', () => {
  test('is a hold that only a person in compliance can clear, with a comment', async () => {
    const held = await runOf(LISTED);
    expect(await refusalOf(officer, held, 'APPROVE', WHY)).toEqual(['NOT_ALLOWED action']);
    for (const api of [reviewer, admin, partner, await server.as('COMPLIANCE')]) {
      for (const action of ['CLEAR_MATCH', 'CONFIRM_MATCH']) {
        await expect(answer(api, held, action, WHY)).rejects.toThrow(/FORBIDDEN|NOT_ALLOWED/);
      }
    }
    expect(await refusalOf(officer, held, 'CLEAR_MATCH')).toEqual(['REQUIRED comment']);
    const cleared = await answer(officer, held, 'CLEAR_MATCH', WHY);
    expect(await screeningsOf(held)).toMatchObject([
      {
        status: 'MATCH',
        matches: [{ reference: '101', list: { name: 'OFAC SDN', version: 1 } }],
        ruling: { verdict: 'CLEARED', by: { name: 'Cam Plyance' }, ...WHY },
      },
      { status: 'CLEAR', matches: [], ruling: null },
    ]);
    const approved = await answer(reviewer, cleared, 'APPROVE', WHY);
    expect(approved.application.decision.outcome).toBe('APPROVED');
  });

  test('outlasts a change of name, and a clearance does not', async () => {
    const rename = (run, fullName) =>
      answer(officer, run, 'CORRECT', { fields: { fullName }, evidence: 'Passport', ...WHY });
    const renamed = await rename(await runOf(LISTED), 'Dana Whitlock');
    expect(await holdsOf(renamed)).toEqual(['SANCTIONS_MATCH']);
    const cleared = await answer(officer, renamed, 'CLEAR_MATCH', WHY);
    expect(await holdsOf(cleared)).toEqual([]);
    expect(await holdsOf(await rename(cleared, 'Dmitri Voronkevich'))).toEqual(['SANCTIONS_MATCH']);
  });

  test('looks to a partner like any referral, and once confirmed like any decline', async () => {
    const SEEN = `status screenings { status } pause { node actions }
      transitions { kind node } application { assessment { score } decision { reasons { code } } }`;
    const held = await runOf(LISTED);
    const referred = (await submitted(partner, borderlineCase())).run;
    expect(await read(partner, held, SEEN)).toEqual(await read(partner, referred, SEEN));
    const { application } = await answer(officer, held, 'CONFIRM_MATCH', WHY);
    expect(application.decision).toEqual({
      outcome: 'DECLINED',
      reasons: [{ code: 'SANCTIONS_MATCH' }],
    });
    expect((await screeningsOf(held))[0].ruling.verdict).toBe('CONFIRMED');
    expect(JSON.stringify(await read(partner, held, SEEN))).not.toMatch(/sanction|match/i);
    const [{ id }] = (await admin.query('{ sanctionsLists { id } }')).sanctionsLists;
    expect(await partner.query(`{ node(id: "${id}") { id } }`)).toEqual({ node: null });
  });

  test('is stored encrypted, is kept from an auditor, and goes with erasure', async () => {
    const { id, run } = await submitted(partner, approvedCase({ fullName: 'Zoe Quillfeather' }));
    await answer(officer, run, 'CONFIRM_MATCH', WHY);
    const hex = Buffer.from('Quillfeather').toString('hex');
    const stored = (await everythingStored(services.db)) + server.logLines.join();
    expect(stored).not.toMatch(new RegExp(`Quillfeather|${hex}`));
    const hidden = [{ status: 'MATCH', matches: null }];
    expect(await screeningsOf(run, await server.as('AUDITOR'))).toMatchObject(hidden);
    const { applicationErase } = await officer.query(
      `mutation { applicationErase(id: "${id}") { userErrors { message } } }`,
    );
    expect(applicationErase.userErrors).toEqual([]);
    expect(await screeningsOf(run)).toMatchObject(hidden);
  });
});

describe('a load', () => {
  test('that is refused changes no list', async () => {
    const before = await versions();
    const cut = { 'Other.csv': OWN, 'un.xml': UN.slice(0, 400) };
    expect(await upload(admin, cut)).toMatchObject({
      status: 400,
      message: expect.stringMatching(/^un.xml: Line \d+: The XML is cut short/),
    });
    const shorter = { 'Other.csv': OWN, 'sdn.csv': SDN.split('\r\n')[0] };
    expect((await upload(admin, shorter)).message).toMatch('OFAC SDN looks cut short');
    expect((await upload(admin, {})).message).toMatch('Send a multipart form');
    for (const api of [partner, reviewer]) {
      expect(await upload(api, { 'Other.csv': OWN })).toMatchObject({ status: 403 });
    }
    expect(await versions()).toEqual(before);
  });

  test('is in force on every server when it returns, and a case keeps its version', async () => {
    // Another server's lists, whose poll has stalled.
    const elsewhere = new LiveLists(services);
    await elsewhere.stop();
    await elsewhere.current();
    const held = await runOf({ fullName: 'Barnaby Thistlewood' });
    const files = { 'un.xml': UN, 'new.csv': 'name\nOctavia Pennywhistle\n' };
    expect((await upload(officer, files, { name: 'Fraud' })).lists).toMatchObject([
      { name: 'UN Consolidated', version: 1, isNew: false },
      { name: 'Fraud', version: 2, isNew: true, warnings: [expect.stringMatching('1 had 4')] },
    ]);
    expect((await elsewhere.current())[0].version).toMatchObject({ name: 'Fraud', version: 2 });
    expect(await search('Barnaby Thistlewood')).toEqual([]);
    expect(await search('Octavia Pennywhistle')).toHaveLength(1);
    expect((await screeningsOf(held))[0].matches).toMatchObject([
      { name: 'Thistlewood, Barnaby', list: { name: 'Fraud', version: 1 } },
    ]);
  });

  test('is ended by retiring the list, and the log has both', async () => {
    const [{ id }] = (await admin.query('{ sanctionsLists { id } }')).sanctionsLists;
    const retire = `mutation { sanctionsListRetire(id: "${id}", comment: "Old") { userErrors { code } } }`;
    expect((await officer.query(retire)).sanctionsListRetire.userErrors).toEqual([]);
    expect((await officer.query(retire)).sanctionsListRetire.userErrors).toEqual([
      { code: 'CONFLICT' },
    ]);
    expect(await search('Octavia Pennywhistle')).toEqual([]);
    expect((await versions()).slice(2)).toEqual(['Fraud 2 RETIRED', 'Fraud 1 REPLACED']);
    await services.auditLog.catchUp();
    const { auditEvents } = await admin.query('{ auditEvents(first: 1000) { nodes { type } } }');
    expect(auditEvents.nodes.map(({ type }) => type).filter((it) => /^sanctions/.test(it))).toEqual(
      [...Array(4).fill('sanctions.list_loaded'), 'sanctions.list_retired'],
    );
  });
});

test('a server that cannot read all of a list screens nobody', async () => {
  await services.db.execute('delete from sanctions_list_chunks');
  const restarted = new LiveLists(services);
  await restarted.stop();
  await expect(restarted.current()).rejects.toThrow('Part of the sanctions list OFAC SDN is lost');
});
