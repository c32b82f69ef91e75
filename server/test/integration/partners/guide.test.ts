import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, validate } from 'graphql';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { PartnerClient } from '../../../examples/partner-client.ts';
import { schema } from '../../../src/graphql/schema.ts';
import { borderlineCase } from '../../support/cases.ts';
import { startTestServer } from '../../support/server.ts';
import { answer, person, read } from '../desk/support.ts';
import { startReceiver } from './receiver.ts';
import { developmentSettings, mutate } from './support.ts';

const ROOT = join(import.meta.dirname, '../../../..');
const server = await startTestServer({ env: await developmentSettings() });
afterAll(() => server.stop());

function blocksOf(page) {
  const blocks = readFileSync(join(ROOT, 'docs', page), 'utf8').matchAll(/^```(.+)\n([^`]*)```/gm);
  return [...blocks].map(([, kind, text]) => ({ kind, text }));
}

/** The guide's JSON as a matcher, in which a string that ends in `...` stands for its beginning. */
const matcherOf = (text) =>
  JSON.parse(text, (_, value) =>
    typeof value === 'string' && value.endsWith('...')
      ? expect.stringMatching(`^${value.slice(0, -3)}`)
      : value,
  );

function startShell(script) {
  const env = { PATH: process.env.PATH, PORT: '0' };
  const child = spawn('bash', ['--norc', '-ec', script], { cwd: ROOT, env, detached: true });
  const shell = { stdout: '', stderr: '', ended: once(child, 'close') };
  child.stdout.on('data', (text) => (shell.stdout += text));
  child.stderr.on('data', (text) => (shell.stderr += text));
  onTestFinished(async () => {
    if (child.exitCode === null) process.kill(-child.pid);
    await shell.ended;
  });
  return shell;
}

test("the partner's guide works as it is written", async () => {
  const { url } = await startReceiver();
  const ours = { LENDGRAPH_URL: server.url, WEBHOOK_URL: url };
  let answers = '';
  const firstAnswer = (prefix) => answers.match(`"(${prefix}[^"]+)"`)[1];
  /** What a reader would paste into an `export` line. */
  function pasted(name, shown) {
    if (shown === 'ADMIN_KEY') return server.adminKey;
    return ours[name] ?? firstAnswer(shown.replace('...', ''));
  }
  // Each block gets a shell of its own, so what earlier ones defined is defined again.
  let definitions = '';
  let shell = null;
  let receiver = null;
  const blocks = blocksOf('partners.md');
  for (const { kind, text } of blocks) {
    if (kind === 'json') expect(JSON.parse(shell.stdout)).toMatchObject(matcherOf(text));
    else if (kind === 'text') {
      await expect.poll(() => shell.stdout.match(/^data: .*\n/gm)?.join('')).toBe(text);
    } else if (kind === 'json receiver') {
      const printed = () => receiver.stdout.match(/.*\n/g)?.map((line) => JSON.parse(line));
      await expect.poll(printed).toContainEqual(matcherOf(text));
      answers += receiver.stdout;
    } else {
      const filled = text.replace(
        /^export (\w+)=(.*)$/gm,
        (_, name, shown) => `export ${name}='${pasted(name, shown)}'`,
      );
      shell = startShell(definitions + filled);
      definitions += filled.replace(/^(graphql |curl |node_modules).*/ms, '');
      if (text.includes('webhook-receiver.ts')) {
        receiver = shell;
        await expect.poll(() => receiver.stderr).toMatch(/^Listening on .*\n/);
        const input = `{ url: "${receiver.stderr.match(/http\S+/)[0]}" }`;
        const id = firstAnswer('hook_');
        await mutate(server.admin, `webhookEndpointUpdate(id: "${id}", input: ${input})`);
        onTestFinished(() => mutate(server.admin, `webhookEndpointDelete(id: "${id}")`));
      } else if (!text.includes('subscription')) {
        expect(await shell.ended, shell.stderr).toEqual([0, null]);
        expect(shell.stdout).not.toContain('"errors"');
        answers += shell.stdout;
      }
    }
  }
  expect(blocks.filter(({ kind }) => kind === 'json receiver')).toHaveLength(5);
});

test('the typed client waits through a review, and reports what goes wrong', async () => {
  const client = new PartnerClient(server.url, (await server.as('PARTNER')).key);
  const { application } = await client.submit(borderlineCase({}, { idempotencyKey: 'one' }));
  const kinds = [];
  const decided = client.untilDecided(application.id, ({ kind }) => kinds.push(kind));
  await expect.poll(() => kinds).toEqual(['SUBMITTED', 'REFERRED']);
  const reviewer = await person(server, 'REVIEWER');
  const { run } = await read(reviewer, application, 'run { id pause { id } }');
  await answer(reviewer, run, 'APPROVE', { comment: 'Fine' });
  expect((await decided).decision.outcome).toBe('APPROVED');
  expect(kinds).toEqual(['SUBMITTED', 'REFERRED', 'DECIDED']);

  const stopped = (await client.submit(borderlineCase())).application;
  await mutate(
    server.admin,
    `runCancel(id: "${(await read(reviewer, stopped, 'run { id }')).run.id}")`,
  );
  await expect(client.untilDecided(stopped.id, () => {})).rejects.toThrow(/cancelled/);
  await expect(client.untilDecided('app_1', () => {})).rejects.toThrow(/no application/);
  const stranger = new PartnerClient(server.url, 'wrong');
  await expect(stranger.submit(borderlineCase())).rejects.toThrow(/key is unknown/);
});

test.each(['api.md', 'webhooks.md'])('the operations in %s fit the schema', (page) => {
  const operations = blocksOf(page).filter(({ kind }) => kind === 'graphql');
  expect(operations).not.toEqual([]);
  expect(operations.flatMap(({ text }) => validate(schema, parse(text)))).toEqual([]);
});
