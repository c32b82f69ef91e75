import { buffer } from 'node:stream/consumers';
import PostalMime from 'postal-mime';
import { SMTPServer } from 'smtp-server';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { sendMail } from '../../../src/connectors/mail/send.ts';
import { readSettings } from '../../../src/settings.ts';
import { newDeployment, startTestServer } from '../../support/server.ts';
import { everythingStored } from '../../support/stored.ts';
import {
  APPLICANT,
  act,
  declinedLoan,
  htmlOf,
  LENDER,
  noticeFor,
  noticesOf,
  setLender,
  textOfPdf,
} from './support.ts';

/** Refuses the addresses in `refusals` with their codes. Its certificate is self-signed. */
async function startMailServer(options = {}) {
  const [inbox, refusals] = [[], new Map()];
  const smtp = new SMTPServer({
    logger: false,
    disableReverseLookup: true,
    allowInsecureAuth: true,
    closeTimeout: 1,
    onAuth: ({ username, password }, _, done) =>
      password === 'p@ss' ? done(null, { user: username }) : done(new Error('No')),
    onRcptTo({ address }, _, done) {
      const responseCode = refusals.get(address);
      done(responseCode && Object.assign(new Error(`No ${address}`), { responseCode }));
    },
    async onData(stream, _, done) {
      inbox.push(await PostalMime.parse(await buffer(stream)));
      done();
    },
    ...options,
  });
  smtp.on('error', () => {});
  await new Promise((resolve) => smtp.listen(0, '127.0.0.1', resolve));
  const SMTP_URL = `smtp://lender:p%40ss@127.0.0.1:${smtp.server.address().port}`;
  const env = { SMTP_URL, SMTP_FROM: 'notices@example.com', SMTP_ALLOW_PLAINTEXT: 'true' };
  return { inbox, refusals, env, stop: () => new Promise((resolve) => smtp.close(resolve)) };
}

const mail = await startMailServer();
const server = await startTestServer({ env: { ...(await newDeployment()), ...mail.env } });
afterAll(() => server.stop().then(mail.stop));
const { admin } = server;

const expectNotice = ({ application }, state) =>
  expect.poll(async () => (await noticesOf(admin, application))[0]).toMatchObject(state);
const sentTo = (address) => mail.inbox.filter(({ to }) => to[0].address === address);

test("a notice waits for the lender's details, and then goes as text, HTML and PDF", async () => {
  const notice = await noticeFor(admin, declinedLoan({ fullName: 'Ольга Παπαδοπούλου' }));
  expect(notice).toMatchObject({ status: 'DUE', emailPending: true });
  await setLender(admin);
  await expectNotice(notice, { status: 'DELIVERED', deliveryMethod: 'EMAIL', emailPending: false });
  expect(mail.inbox).toMatchObject([
    {
      from: { name: LENDER.name, address: 'notices@example.com' },
      to: [{ address: APPLICANT.email }],
      replyTo: [{ address: LENDER.email }],
      subject: 'Our decision on your application',
      text: expect.stringContaining('Dear Ольга Παπαδοπούλου,'),
    },
  ]);
  const [{ html, attachments }] = mail.inbox;
  expect(html.trim()).toBe((await htmlOf(admin, notice)).trim());
  expect(await textOfPdf(attachments[0].content)).toContain('Dear Ольга Παπαδοπούλου,');
});

test('one that cannot be mailed stays due, says why, and can be sent again', async () => {
  mail.refusals.set('full@example.com', 452).set('gone@example.com', 550);
  const [full, gone, none] = await Promise.all(
    ['full@example.com', 'gone@example.com', undefined].map((email) =>
      noticeFor(admin, declinedLoan({ email })),
    ),
  );
  const failed = (problem, emailPending) => ({
    status: 'DUE',
    emailPending,
    emailProblem: expect.stringContaining(problem),
  });
  await expectNotice(full, failed('(452)', true));
  await expectNotice(gone, failed('(550)', false));
  await expectNotice(none, failed('no usable email address', false));
  expect((await everythingStored(server.services.db)) + server.logLines).not.toMatch(
    /(full|gone)@example/,
  );

  mail.refusals.clear();
  for (const notice of [full, gone]) await act(admin, 'noticeEmail', notice);
  for (const notice of [full, gone])
    await expectNotice(notice, { status: 'DELIVERED', emailProblem: null });
  expect([sentTo('full@example.com').length, sentTo('gone@example.com').length]).toEqual([1, 1]);
});

const MAIL = {
  id: '1',
  senderName: '',
  to: 'a@example.com',
  text: 'A',
  attachment: { content: 'B' },
};

test.each([
  [
    'offers no TLS',
    { disabledCommands: ['STARTTLS'] },
    { SMTP_ALLOW_PLAINTEXT: '' },
    /does not offer TLS/,
  ],
  ['has a certificate of its own making', {}, { SMTP_ALLOW_PLAINTEXT: '' }, /not trusted/],
  [
    'refuses the login',
    { onAuth: (_, __, done) => done(new Error('No')) },
    {},
    /refused the login/,
  ],
])('nothing goes to a server that %s', async (_, options, env, problem) => {
  const other = await startMailServer(options);
  onTestFinished(other.stop);
  const settings = readSettings({ ...other.env, ...env });
  const failure = await sendMail(settings, MAIL, new AbortController().signal);
  expect(failure).toEqual({ problem: expect.stringMatching(problem), isFinal: false });
  expect(other.inbox).toEqual([]);
});

test.each([false, true])(
  'an attempt that hangs can be given up (before it starts: %s)',
  async (isEarly) => {
    const giveUp = new AbortController();
    const other = await startMailServer({ onData: () => giveUp.abort() });
    onTestFinished(other.stop);
    if (isEarly) giveUp.abort();
    expect(await sendMail(readSettings(other.env), MAIL, giveUp.signal)).toEqual({
      problem: 'The mail server did not answer in time.',
      isFinal: false,
    });
  },
);

test('a faulty mail setting is named', () => {
  expect(() => readSettings({ SMTP_URL: 'localhost:25' })).toThrow(
    /SMTP_URL must look.*\nSMTP_FROM must be set/,
  );
});
