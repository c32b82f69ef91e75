import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startTestServer } from '../../support/server.ts';

const CLI = join(import.meta.dirname, '../../../src/cli/main.ts');
const HEADER = 'applicantId,requestedAmount,incomeMonthly,termMonths\n';

let server: Awaited<ReturnType<typeof startTestServer>>;
let folder: string;

beforeAll(async () => {
  server = await startTestServer();
  folder = await mkdtemp(join(tmpdir(), 'lendgraph-import-'));
  await save('one.csv', `${HEADER}a,1000,5000,36\n`);
});

afterAll(async () => {
  await server.stop();
  await rm(folder, { recursive: true });
});

const save = (name, content) => writeFile(join(folder, name), content);
const manyRows = (count) => HEADER + 'a,1000,5000,36\n'.repeat(count);

/** Runs the real command as npm would: elsewhere, with the caller's folder in INIT_CWD. */
function lendgraphImport(args, env = {}) {
  const { promise, resolve } = Promise.withResolvers();
  const settings = { LENDGRAPH_URL: server.url, LENDGRAPH_API_KEY: server.adminKey, ...env };
  const child = execFile(
    process.execPath,
    [CLI, 'import', ...args.split(' ')],
    { env: { INIT_CWD: folder, npm_lifecycle_event: 'lendgraph', ...settings } },
    (_, stdout, stderr) => resolve({ code: child.exitCode, stdout, stderr }),
  );
  return Object.assign(promise, { child });
}

async function stored(caller) {
  const query = '{ applications(first: 10) { totalCount nodes { fields } } }';
  return (await caller.query(query)).applications;
}

test("a partner's rows are decided, referred or refused, each under its own line", async () => {
  const partner = await server.as('PARTNER');
  await save(
    'mixed.csv',
    [
      'Applications, March',
      'Ref;Requested amount;COUNTRY;kyc_passed;Income Monthly;credit score',
      '007;12.500;ke;yes;120.000,50;700',
      '',
      '=1+1;12.500;KE;N;120.000;700',
      'c;12.500;KE;TRUE;120.000;600',
      'd;-5;KE;Y;NA;700',
      'e;12.500;KE',
    ].join('\r\n'),
  );
  const { code, stdout, stderr } = await lendgraphImport(
    'mixed.csv --product fintech --column applicantId=Ref --json --out results.csv',
    { LENDGRAPH_API_KEY: partner.key },
  );

  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(JSON.parse(stdout)).toEqual({
    rows: 5,
    approved: 1,
    declined: 1,
    review: 1,
    refused: [
      {
        line: 7,
        column: 'Requested amount',
        field: 'requestedAmount',
        message: 'requestedAmount must be above 0.',
      },
      {
        line: 7,
        column: 'Income Monthly',
        field: 'incomeMonthly',
        message: 'incomeMonthly is required.',
      },
      { line: 8, field: '', message: expect.stringContaining('has 3 cells') },
    ],
  });
  expect((await stored(partner)).nodes.map(({ fields }) => fields)).toContainEqual({
    applicantId: '007',
    requestedAmount: '12500',
    country: 'KE',
    kycPassed: true,
    incomeMonthly: '120000.5',
    creditScore: '700',
  });
  expect(parse(await readFile(join(folder, 'results.csv')), { columns: true })).toMatchObject([
    { line: '3', result: 'approved', application: expect.stringMatching(/./), Ref: '007' },
    { line: '5', result: 'declined', reasons: 'KYC_FAILED', Ref: "'=1+1" },
    { line: '6', result: 'review' },
    { line: '7', result: 'refused', application: '', 'Requested amount': "'-5" },
    { line: '8', result: 'refused', problems: expect.stringContaining('has 3 cells') },
  ]);
});

test('an option that settles refused rows submits those alone', async () => {
  const partner = await server.as('PARTNER');
  const env = { LENDGRAPH_API_KEY: partner.key };
  await save('doubt.csv', `${HEADER}a,1000,5000,36\nb,"30,000",5000,36\n`);

  const first = await lendgraphImport('doubt.csv --product basic', env);
  expect(first.stdout).toContain('2 rows: 1 approved, 0 declined, 0 in review, 1 refused.');
  expect(first.stdout).toMatch(
    /Line 3, column "requestedAmount": requestedAmount "30,000" .* --decimal point/,
  );
  const second = await lendgraphImport('doubt.csv --product basic --decimal point', env);
  expect(second.stdout).toBe('2 rows: 1 approved, 1 declined, 0 in review, 0 refused.\n');
  const third = await lendgraphImport('doubt.csv --product basic --decimal comma', env);
  expect(third.stdout).toContain('Line 3: An earlier import of this file read the row differently');
  expect((await stored(partner)).totalCount).toBe(2);
});

test('an amount in another currency is refused, or warned of where a field sets the currency', async () => {
  await save('euros.csv', `${HEADER}a,$900,5000,36\nb,€900,5000,36\nc,€900,5000,36\n`);
  const { stdout } = await lendgraphImport('euros.csv --product basic --json');
  const message = expect.stringContaining('is not in USD');
  expect(JSON.parse(stdout)).toMatchObject({
    approved: 1,
    refused: [{ line: 3, message }, { line: 4 }],
  });

  const header = 'applicantId,requestedAmount,incomeMonthly,country,kycPassed\n';
  await save('kenya.csv', `${header}a,€900,5000,KE,yes\nb,€900,5000,KE,yes\n`);
  const { stderr } = await lendgraphImport('kenya.csv --product fintech');
  expect(stderr).toBe('Line 2 and 1 more: An amount in € was taken as KES, unconverted.\n');
});

test('a killed import continues without duplicates', async () => {
  const partner = await server.as('PARTNER');
  const env = { LENDGRAPH_API_KEY: partner.key };
  await save('long.csv', manyRows(1500));

  const killed = lendgraphImport('long.csv --product basic --json', env);
  await expect.poll(async () => (await stored(partner)).totalCount).toBeGreaterThan(0);
  killed.child.kill('SIGKILL');
  expect((await killed).stdout).toBe('');

  const { stdout } = await lendgraphImport('long.csv --product basic --json', env);
  expect(JSON.parse(stdout)).toMatchObject({ rows: 1500, approved: 1500 });
  expect((await stored(partner)).totalCount).toBe(1500);
});

test('a server that goes down ends the import, which then continues', async () => {
  const first = await startTestServer();
  const env = { LENDGRAPH_URL: first.url };
  await save('outage.csv', manyRows(1500));

  const cut = lendgraphImport('outage.csv --product basic --json', env);
  await expect.poll(async () => (await stored(first.admin)).totalCount).toBeGreaterThan(0);
  await first.stop();
  expect(await cut).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/Cannot reach.*LENDGRAPH_URL.*stopped after \d+ of 1500 rows/s),
  });

  const second = await startTestServer({ env: first.restartEnv });
  try {
    const { stdout } = await lendgraphImport('outage.csv --product basic --json', env);
    expect(JSON.parse(stdout)).toMatchObject({ rows: 1500, approved: 1500 });
    expect((await stored(second.admin)).totalCount).toBe(1500);
  } finally {
    await second.stop();
  }
});

test.each([
  ['absent.csv --product basic', {}, /no file at .*absent\.csv/],
  ['one.csv --product basik', {}, /no product "basik". Did you mean "basic"/],
  ['one.csv --product basic --column applicantId=Ref', {}, /no header "Ref"/],
  ['one.csv --product basic --column income=Pay', {}, /Did you mean "incomeMonthly"/],
  ['one.csv --product basic --column Pay', {}, /field=Header/],
  ['one.csv --product fintech', {}, /country has no column.*--column country=/],
  ['one.csv --product basic --out one.csv', {}, /--out names the file that is being imported/],
  ['one.csv --product basic --out absent/out.csv', {}, /Cannot write the results/],
  ['one.csv --product basic', { LENDGRAPH_API_KEY: '' }, /LENDGRAPH_API_KEY is not set/],
  ['one.csv --product basic', { LENDGRAPH_API_KEY: 'wrong' }, /does not accept the API key/],
])('%s with %j fails as a whole', async (args, env, message) => {
  const before = await stored(server.admin);
  const { code, stdout, stderr } = await lendgraphImport(`${args} --json`, env);
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect((await stored(server.admin)).totalCount).toBe(before.totalCount);
});
